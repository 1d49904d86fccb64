import { allocate, type Grouping, holdingMarginals, inputMarginals } from '@ballast/analysis';
import { Arg, Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { FigureType } from '../capital/figure.type';
import { type Page, PageArgs, pageOf } from '../common/connection';
import type { Context } from '../context';
import {
  AllocationConnection,
  GroupingEnum,
  HoldingMarginalConnection,
  InputMarginalConnection,
} from './marginal.type';

const marginalsPage = ({ assessed, key }: FigureType, page: PageArgs, kind: 'inputs' | 'factors'): Page<unknown> =>
  pageOf(inputMarginals(assessed.graph, key, kind), page, ({ path }) => path);

@Resolver(() => FigureType)
export class MarginalResolver {
  @FieldResolver(() => InputMarginalConnection, {
    description: 'The filing’s inputs that move it, by size of contribution. Those at zero are left out.',
  })
  inputMarginals(@Root() figure: FigureType, @Args(() => PageArgs) page: PageArgs): Page<unknown> {
    return marginalsPage(figure, page, 'inputs');
  }

  @FieldResolver(() => InputMarginalConnection, { description: 'The factors that move it, by size of contribution.' })
  factorMarginals(@Root() figure: FigureType, @Args(() => PageArgs) page: PageArgs): Page<unknown> {
    return marginalsPage(figure, page, 'factors');
  }

  @FieldResolver(() => HoldingMarginalConnection, {
    description: 'Every holding’s marginal effect on it, by size of contribution.',
  })
  async holdingMarginals(
    @Root() { assessed, key }: FigureType,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<unknown>> {
    const { holdings, located } = await context.holdings.load(assessed.revision.id);
    return pageOf(
      holdingMarginals(assessed.graph, key, holdings),
      page,
      ({ holding }) => String(holding.position),
      (row) => ({ ...row, holding: located(row.holding) }),
    );
  }

  @FieldResolver(() => AllocationConnection, {
    description: 'An amount of dollars split by marginal contribution, largest part first.',
  })
  async allocation(
    @Root() { assessed, key }: FigureType,
    @Arg('by', () => GroupingEnum, { description: 'What holdings are added up by.' }) by: Grouping,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<unknown>> {
    const { holdings } = await context.holdings.load(assessed.revision.id);
    return pageOf(allocate(assessed.graph, key, holdings, by), page, ({ id }) => id);
  }
}

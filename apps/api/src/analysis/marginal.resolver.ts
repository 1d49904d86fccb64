import type { Grouping } from '@ballast/analysis';
import { Arg, Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { FigureType } from '../capital/figure.type';
import { type Page, PageArgs, pageOf } from '../common/connection';
import { pageCost } from '../common/cost';
import type { Context } from '../context';
import {
  AllocationConnection,
  GroupingEnum,
  HoldingMarginalConnection,
  InputMarginalConnection,
} from './marginal.type';

async function marginalsPage(
  { assessed, key }: FigureType,
  page: PageArgs,
  kind: 'inputs' | 'factors',
  { services }: Context,
): Promise<Page<unknown>> {
  const marginals = await services.analysis.inputMarginals(assessed.graph, key, kind);
  return pageOf(marginals, page, ({ path }) => path);
}

@Resolver(() => FigureType)
export class MarginalResolver {
  @FieldResolver(() => InputMarginalConnection, {
    complexity: pageCost(),
    description: 'The filing’s inputs that move it, by size of contribution. Those at zero are left out.',
  })
  inputMarginals(
    @Root() figure: FigureType,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<unknown>> {
    return marginalsPage(figure, page, 'inputs', context);
  }

  @FieldResolver(() => InputMarginalConnection, {
    complexity: pageCost(),
    description: 'The factors that move it, by size of contribution.',
  })
  factorMarginals(
    @Root() figure: FigureType,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<unknown>> {
    return marginalsPage(figure, page, 'factors', context);
  }

  @FieldResolver(() => HoldingMarginalConnection, {
    complexity: pageCost({ isHeavy: true }),
    description: 'Every holding’s marginal effect on it, by size of contribution.',
  })
  async holdingMarginals(
    @Root() { assessed, key }: FigureType,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<unknown>> {
    const book = await context.books.load(assessed.revision);
    return pageOf(
      await context.services.analysis.holdingMarginals(assessed.graph, key, book),
      page,
      ({ holding }) => String(holding.position),
      (row) => ({ ...row, holding: book.locate(row.holding) }),
    );
  }

  @FieldResolver(() => AllocationConnection, {
    complexity: pageCost({ isHeavy: true }),
    description: 'An amount of dollars split by marginal contribution, largest part first.',
  })
  async allocation(
    @Root() { assessed, key }: FigureType,
    @Arg('by', () => GroupingEnum, { description: 'How to group the holdings.' }) by: Grouping,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<unknown>> {
    const book = await context.books.load(assessed.revision);
    const rows = await context.services.analysis.allocation(assessed.graph, key, book, by);
    return pageOf(rows, page, ({ id }) => id);
  }
}

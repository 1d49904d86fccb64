import type { Grouping } from '@ballast/analysis';
import { LIST_IDS } from '@ballast/services';
import { Arg, Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { FigureType, listQuestion } from '../capital/figure.type';
import { type Page, PageArgs, pageOfSlice } from '../common/connection';
import { pageCost } from '../common/cost';
import type { Context } from '../context';
import {
  AllocationConnection,
  GroupingEnum,
  HoldingMarginalConnection,
  InputMarginalConnection,
} from './marginal.type';

async function marginalsPage(
  figure: FigureType,
  page: PageArgs,
  kind: 'inputs' | 'factors',
  { services }: Context,
): Promise<Page<unknown>> {
  return pageOfSlice(await services.analysis.inputMarginals(listQuestion(figure, page), kind), LIST_IDS.inputMarginals);
}

@Resolver(() => FigureType)
export class MarginalResolver {
  @FieldResolver(() => InputMarginalConnection, {
    complexity: pageCost({ work: 'lists' }),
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
    complexity: pageCost({ work: 'lists' }),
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
    complexity: pageCost({ work: 'analyses' }),
    description: 'Every holding’s marginal effect on it, by size of contribution.',
  })
  async holdingMarginals(
    @Root() figure: FigureType,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<unknown>> {
    return pageOfSlice(
      await context.services.analysis.holdingMarginals(listQuestion(figure, page)),
      LIST_IDS.holdingMarginals,
      ({ origin, ...row }) => ({ ...row, holding: { ...row.holding, ...origin } }),
    );
  }

  @FieldResolver(() => AllocationConnection, {
    complexity: pageCost({ work: 'analyses' }),
    description: 'An amount of dollars split by marginal contribution, largest part first.',
  })
  async allocation(
    @Root() figure: FigureType,
    @Arg('by', () => GroupingEnum, { description: 'How to group the holdings.' }) by: Grouping,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<unknown>> {
    return pageOfSlice(await context.services.analysis.allocation(listQuestion(figure, page), by), LIST_IDS.allocation);
  }
}

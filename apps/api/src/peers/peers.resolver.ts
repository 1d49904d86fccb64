import type { Comparison, Ranking, Series } from '@ballast/analysis';
import { Args, Ctx, Query, Resolver } from 'type-graphql';
import { PER_COMPANY_AND_KEY, RANK_COST } from '../common/cost';
import type { Context } from '../context';
import { CompareArgs, RankArgs, TrendArgs } from './peers.args';
import { ComparisonType, RankingType, SeriesType } from './peers.type';

@Resolver()
export class PeersResolver {
  @Query(() => ComparisonType, {
    complexity: PER_COMPANY_AND_KEY,
    description: 'Figures of several companies, side by side.',
  })
  compare(@Args(() => CompareArgs) question: CompareArgs, @Ctx() { services }: Context): Promise<Comparison> {
    return services.comparisons.compare(question);
  }

  @Query(() => RankingType, {
    complexity: RANK_COST,
    description: 'Companies in order of one figure, with their median, optionally screened.',
  })
  rank(@Args(() => RankArgs) question: RankArgs, @Ctx() { services }: Context): Promise<Ranking> {
    return services.comparisons.rank(question);
  }

  @Query(() => [SeriesType], {
    complexity: PER_COMPANY_AND_KEY,
    description: 'Figures over time: a series for each company and key.',
  })
  trend(@Args(() => TrendArgs) question: TrendArgs, @Ctx() { services }: Context): Promise<Series[]> {
    return services.comparisons.trend(question);
  }
}

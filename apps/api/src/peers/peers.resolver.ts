import { compare, type Comparison, rank, type Ranking, type Series, trend } from '@ballast/reporting';
import { Args, Ctx, Query, Resolver } from 'type-graphql';
import type { Context } from '../context';
import { CompareArgs, RankArgs, TrendArgs } from './peers.args';
import { ComparisonType, RankingType, SeriesType } from './peers.type';

@Resolver()
export class PeersResolver {
  @Query(() => ComparisonType, { description: 'Figures of several companies, side by side.' })
  compare(@Args(() => CompareArgs) question: CompareArgs, @Ctx() { store }: Context): Promise<Comparison> {
    return compare(store, question);
  }

  @Query(() => RankingType, {
    description: 'Companies in order of one figure, with their median, optionally screened.',
  })
  rank(@Args(() => RankArgs) question: RankArgs, @Ctx() { store }: Context): Promise<Ranking> {
    return rank(store, question);
  }

  @Query(() => [SeriesType], { description: 'Figures over time: a series for each company and key.' })
  trend(@Args(() => TrendArgs) question: TrendArgs, @Ctx() { store }: Context): Promise<Series[]> {
    return trend(store, question);
  }
}

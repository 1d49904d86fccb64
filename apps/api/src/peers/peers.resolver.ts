import { compare, type Comparison, type Series, trend } from '@ballast/reporting';
import { Args, ArgsType, Ctx, Field, ID, Query, Resolver } from 'type-graphql';
import { DateScalar } from '../common/scalars';
import type { Context } from '../context';
import { ComparisonType, SeriesType } from './peers.type';

@ArgsType()
class QuestionArgs {
  @Field(() => [ID], { description: 'The companies’ ids. An unknown one is an error.' })
  companies!: string[];

  @Field(() => [String], { description: 'The figures’ keys, as `figureKeys` lists them. An unknown one is an error.' })
  keys!: string[];

  @Field(() => ID, {
    nullable: true,
    description: 'One rule set to restate all filings under. By default each has the one in force on its date.',
  })
  rules?: string | null;
}

@ArgsType()
class CompareArgs extends QuestionArgs {
  @Field(() => DateScalar, {
    nullable: true,
    description: 'Each company’s latest filing on or before this date is used. By default, its latest.',
  })
  asOf?: string | null;
}

@ArgsType()
class TrendArgs extends QuestionArgs {
  @Field(() => DateScalar, { nullable: true, description: 'The first date to include.' })
  from?: string | null;

  @Field(() => DateScalar, { nullable: true, description: 'The last date to include.' })
  to?: string | null;
}

@Resolver()
export class PeersResolver {
  @Query(() => ComparisonType, { description: 'Figures of several companies, side by side.' })
  compare(@Args(() => CompareArgs) question: CompareArgs, @Ctx() { store }: Context): Promise<Comparison> {
    return compare(store, question);
  }

  @Query(() => [SeriesType], { description: 'Figures over time: a series for each company and key.' })
  trend(@Args(() => TrendArgs) question: TrendArgs, @Ctx() { store }: Context): Promise<Series[]> {
    return trend(store, question);
  }
}

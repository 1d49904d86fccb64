import { rateEstimates, type RateEstimates } from '@ballast/analysis';
import { pointsOf } from '@ballast/rates';
import { Arg, Args, ArgsType, Ctx, Field, Float, Mutation, Query, Resolver } from 'type-graphql';
import { type Page, PageArgs, pageOf } from '../common/connection';
import { payload } from '../common/payload';
import { DateScalar } from '../common/scalars';
import type { Context } from '../context';
import { sentFile } from '../import/import-files';
import { FileInput } from '../import/import.input';
import { type Curve, CurveConnection, ImportRatesPayload, RateEstimatesType } from './rates.type';

@ArgsType()
class CurvesArgs extends PageArgs {
  @Field(() => DateScalar, { nullable: true, description: 'The first day to include.' })
  from?: string | null;

  @Field(() => DateScalar, { nullable: true, description: 'The last day to include.' })
  to?: string | null;
}

@ArgsType()
class EstimateArgs {
  @Field(() => DateScalar, { description: 'The date. Later rates play no part.' })
  asOf!: string;

  @Field(() => Float, { nullable: true, description: 'The period of a move in volatilities: 12 months by default.' })
  horizonMonths?: number | null;

  @Field(() => [[Float]], {
    nullable: true,
    description: 'The terms, in months, of each bucket to correlate. Each term on its own by default.',
  })
  buckets?: number[][] | null;
}

@Resolver()
export class RatesResolver {
  @Query(() => CurveConnection, { description: 'The stored Treasury curves, oldest first.' })
  async curves(@Args(() => CurvesArgs) args: CurvesArgs, @Ctx() { store }: Context): Promise<Page<Curve>> {
    return pageOf(
      await store.rates.days(args.from, args.to),
      args,
      ({ date }) => date,
      (day) => ({ date: day.date, points: pointsOf(day) }),
    );
  }

  @Query(() => RateEstimatesType, {
    description: 'The volatilities, correlations and shifts that the stored rate history gives at a date.',
  })
  async rateEstimates(
    @Args(() => EstimateArgs) question: EstimateArgs,
    @Ctx() { store }: Context,
  ): Promise<RateEstimates> {
    return rateEstimates(await store.rates.history(), question);
  }

  @Mutation(() => ImportRatesPayload, {
    description: 'Stores daily Treasury yields. Filings that are stored already keep the rates that they were given.',
  })
  importRates(
    @Arg('files', () => [FileInput], { description: 'Downloads from the Treasury, H.15 or FRED.' }) files: FileInput[],
    @Ctx() { store }: Context,
  ): Promise<ImportRatesPayload> {
    return payload<Omit<ImportRatesPayload, 'errors'>>({ days: 0, added: 0, changed: 0, warnings: [] }, () =>
      store.importRates(files.map(sentFile)),
    );
  }
}

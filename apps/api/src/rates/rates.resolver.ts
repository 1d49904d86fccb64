import type { RateEstimates } from '@ballast/analysis';
import { pointsOf } from '@ballast/rates';
import { Args, ArgsType, Ctx, Field, Float, Mutation, Query, Resolver } from 'type-graphql';
import { type Page, PageArgs, pageOf } from '../common/connection';
import { cost, HEAVY, pageCost } from '../common/cost';
import { payload } from '../common/payload';
import { DateScalar } from '../common/scalars';
import type { Context } from '../context';
import { sentFiles, withoutNulls } from '../import/import-request';
import { FileInput } from '../import/import.input';
import { DateOrder } from '../import/table-options.input';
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
  @Field(() => DateScalar, { description: 'The date. Later rates are ignored.' })
  asOf!: string;

  @Field(() => Float, { nullable: true, description: 'The horizon of the volatilities: 12 months by default.' })
  horizonMonths?: number | null;

  @Field(() => [[Float]], {
    nullable: true,
    description: 'The terms, in months, of each bucket to correlate. Each term on its own by default.',
  })
  buckets?: number[][] | null;
}

@ArgsType()
class ImportRatesArgs {
  @Field(() => [FileInput], { description: 'Downloads from the Treasury, H.15 or FRED.' })
  files!: FileInput[];

  @Field(() => String, { nullable: true, description: 'The sheet of a workbook.' })
  sheet?: string | null;

  @Field(() => String, { nullable: true, description: 'The character encoding of files sent in Base64.' })
  encoding?: string | null;

  @Field(() => DateOrder, { nullable: true, description: 'The order of day and month.' })
  dateOrder?: 'mdy' | 'dmy' | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether to store yields that differ widely from those stored.',
  })
  replace?: boolean | null;
}

/** Every pair of buckets is correlated. */
const ESTIMATE_COST = cost<EstimateArgs>({ work: 'analyses', steps: ({ buckets }) => (buckets?.length ?? 0) ** 2 });

@Resolver()
export class RatesResolver {
  @Query(() => CurveConnection, { complexity: pageCost(), description: 'The stored Treasury curves, oldest first.' })
  async curves(@Args(() => CurvesArgs) args: CurvesArgs, @Ctx() { services }: Context): Promise<Page<Curve>> {
    return pageOf(
      await services.rates.days(args.from, args.to),
      args,
      ({ date }) => date,
      (day) => ({ date: day.date, points: pointsOf(day) }),
    );
  }

  @Query(() => RateEstimatesType, {
    complexity: ESTIMATE_COST,
    description: 'The volatilities, correlations and shifts that the stored rate history gives at a date.',
  })
  rateEstimates(
    @Args(() => EstimateArgs) question: EstimateArgs,
    @Ctx() { services }: Context,
  ): Promise<RateEstimates> {
    return services.rates.estimates(question);
  }

  @Mutation(() => ImportRatesPayload, {
    complexity: HEAVY,
    description: 'Stores daily Treasury yields. Filings that are already stored keep the rates that they were given.',
  })
  importRates(
    @Args(() => ImportRatesArgs) args: ImportRatesArgs,
    @Ctx() { services, uploads }: Context,
  ): Promise<ImportRatesPayload> {
    const { files, ...options } = withoutNulls(args);
    return payload<Omit<ImportRatesPayload, 'errors'>>({ days: 0, added: 0, changed: 0, warnings: [] }, () =>
      services.rates.import({ sent: sentFiles(files, uploads) }, options),
    );
  }
}

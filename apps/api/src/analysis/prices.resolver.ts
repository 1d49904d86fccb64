import { type HoldingPrice as Price, PRICING_METHODS } from '@ballast/rates';
import { MEDIA_TYPES } from '@ballast/reporting';
import { LIST_IDS } from '@ballast/services';
import { Arg, Args, Ctx, Field, ObjectType, Query, Resolver } from 'type-graphql';
import { HoldingType } from '../capital/holding.type';
import { connectionOf, type Page, PageArgs, pageOfSlice, rangeOf } from '../common/connection';
import { HEAVY, pageCost } from '../common/cost';
import { enumOf } from '../common/enums';
import { decimalField } from '../common/scalars';
import type { Context } from '../context';
import { FilingChoice } from './filing-choice.input';
import { fileOf, Report } from './report.resolver';

const MethodEnum = enumOf<Price['method']>('PricingMethod', 'How a holding is priced.', {
  ...PRICING_METHODS,
  notPriced: 'It is not.',
});

@ObjectType({ description: 'A holding as pricing sees it. What its method does not give is null.' })
class HoldingPrice {
  @Field(() => HoldingType, { description: 'The holding.' })
  holding!: HoldingType;

  @Field(() => MethodEnum, { description: 'How it is priced.' })
  method!: string;

  @Field(() => String, { nullable: true, description: 'Why it is not priced.' })
  reason?: string;

  @decimalField('Its value without accrued interest.') marketValue?: string;
  @decimalField('Its accrued interest.') accruedInterest?: string;
  @decimalField('That value per 100 of par.') price?: string;
  @decimalField('The lower of its yields to maturity and to its next call, bond equivalent.') yieldPercent?: string;
  @decimalField('Its option-adjusted spread over the Treasury curve, continuously compounded.') spreadBp?: string;
  @decimalField('Its effective duration, in years.') duration?: string;
  @decimalField('Its effective convexity, per 100.') convexity?: string;
  @decimalField('Its gain when all rates fall by 1 bp.') dv01?: string;
}

const HoldingPriceConnection = connectionOf('HoldingPrice', () => HoldingPrice);

const filingArg = Arg('filing', () => FilingChoice, { description: 'The filing. It needs a curve.' });

@Resolver()
export class PricesResolver {
  @Query(() => HoldingPriceConnection, {
    complexity: pageCost({ work: 'analyses' }),
    description: 'Each fixed-income holding’s price, yield, spread, duration and method, largest first.',
  })
  async prices(
    @filingArg filing: FilingChoice,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() { services }: Context,
  ): Promise<Page<unknown>> {
    return pageOfSlice(
      await services.analysis.prices(await services.cases.stored(filing), rangeOf(page)),
      LIST_IDS.holdingMarginals,
      ({ origin, ...row }) => ({ ...row, holding: { ...row.holding, ...origin } }),
    );
  }

  @Query(() => Report, { complexity: HEAVY, description: 'All of `prices`, as a CSV file.' })
  async pricesFile(@filingArg filing: FilingChoice, @Ctx() { services }: Context): Promise<Report> {
    const subject = await services.cases.stored(filing);
    const content = Buffer.from(await services.analysis.pricesCsv(subject));
    return fileOf(filing.company, `${subject.revision.asOf}-prices.csv`, MEDIA_TYPES.csv, content);
  }
}

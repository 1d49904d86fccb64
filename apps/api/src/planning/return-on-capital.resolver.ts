import type { ReturnGrouping, ReturnRow as Row } from '@ballast/analysis';
import { LIST_IDS } from '@ballast/services';
import { Args, ArgsType, Ctx, Field, ID, InputType, ObjectType, Query, Resolver } from 'type-graphql';
import { Purchase } from '../analysis/changes.input';
import { connectionOf, PageArgs, pageOfSlice, rangeOf } from '../common/connection';
import { COUNTED_BY_PARENT, listCost, NOTICES_COST, pageCost } from '../common/cost';
import { enumOf } from '../common/enums';
import { NoticeType } from '../common/notice.type';
import { decimalField } from '../common/scalars';
import type { Context } from '../context';
import { filesOf, withoutNulls } from '../import/import-request';
import { FileInput } from '../import/import.input';
import { FilingArgs } from './planning.args';

const GroupingEnum = enumOf<ReturnGrouping>('ReturnGrouping', 'A way to group holdings for their return.', {
  holding: 'Each lot by itself.',
  issuer: 'By issuer.',
  assetClass: 'By asset class.',
  designation: 'By NAIC designation.',
});

const BasisEnum = enumOf<NonNullable<Row['yieldBasis']>>('YieldBasis', 'Where a yield comes from.', {
  stated: 'The holding’s own yieldPercent.',
  priced: 'Pricing.',
  coupon: 'Its coupon, over its carrying value.',
});

@ObjectType({ description: 'Some holdings’ return on capital. Percentages are of carrying value, a year.' })
class ReturnRow {
  @Field(() => ID, { description: 'The group’s identity.' })
  id!: string;

  @Field(() => String, { description: 'Its name.' })
  label!: string;

  @Field(() => String, { nullable: true, description: 'For one holding, its issuer or description.' })
  description?: string;

  @decimalField('Its carrying value.', false) carryingValue!: string;
  @decimalField('Its marginal required capital, times the target ratio.', false) capital!: string;
  @decimalField('That capital as a percentage.') capitalPercent?: string;
  @decimalField('The yield of its holdings that have one.') yieldPercent?: string;

  @Field(() => BasisEnum, { nullable: true, description: 'For one holding, where the yield comes from.' })
  yieldBasis?: string;

  @decimalField('Their expected default loss.') defaultLossPercent?: string;
  @decimalField('Their yield less that loss, as a percentage of their capital.') returnOnCapitalPercent?: string;
}

const ReturnRowConnection = connectionOf('ReturnRow', () => ReturnRow);

@ObjectType({ description: 'The spread that a new issuer’s bond must pay for its defaults and its capital.' })
class BreakEven {
  @Field(() => String, { description: 'Its NAIC designation.' })
  designation!: string;

  @decimalField('The capital that it takes at the target ratio.', false) capitalPercent!: string;
  @decimalField('Its expected default loss.', false) defaultLossBp!: string;
  @decimalField('The spread over Treasuries.', false) spreadBp!: string;
  @decimalField('The spread over a BBB+ bond.', false) overBbbPlusBp!: string;
}

@ObjectType({ description: 'Yield less expected default loss, over the marginal capital held at a target ratio.' })
class ReturnOnCapital {
  @Field(() => String, { description: 'The key of the required capital.' })
  key!: string;

  @decimalField('How many times that is held.', false) targetRatio!: string;
  @decimalField('The cost of capital in the break-even spreads.', false) costOfCapitalPercent!: string;
  @decimalField('Total adjusted capital above the target ratio; negative if short. Null for another key.')
  excessCapital?: string;

  @Field(() => ReturnRowConnection, {
    complexity: COUNTED_BY_PARENT,
    description: 'By the capital that they take, largest first.',
  })
  rows!: unknown;

  @Field(() => [ReturnRow], { complexity: COUNTED_BY_PARENT, description: 'A dollar of each candidate.' })
  candidates!: ReturnRow[];

  @Field(() => [BreakEven], { complexity: listCost(2), description: 'For each designation.' })
  breakEvens!: BreakEven[];

  @Field(() => [NoticeType], { complexity: NOTICES_COST, description: 'What was assumed or left out.' })
  warnings!: NoticeType[];
}

@InputType({ description: 'A possible purchase, with its yieldPercent or coupon. Its size does not matter.' })
class Candidate extends Purchase {}

@ArgsType()
class ReturnArgs extends FilingArgs {
  @Field(() => GroupingEnum, { nullable: true, description: 'By asset class by default.' })
  by?: ReturnGrouping | null;

  @Field(() => String, {
    nullable: true,
    description: 'The required capital. Authorized control level RBC by default.',
  })
  key?: string | null;

  @decimalField('How many times that is held, such as 8. The filing’s own RBC ratio by default, or 1 for another key.')
  targetRatio?: string | null;

  @decimalField('For break-even spreads. 10 by default.') costOfCapitalPercent?: string | null;

  @Field(() => [Candidate], { nullable: true, description: 'Purchases to measure.' })
  candidates?: Candidate[] | null;

  @Field(() => [FileInput], { nullable: true, description: 'A plan, whose purchases are candidates too.' })
  plan?: FileInput[] | null;
}

@Resolver()
export class ReturnOnCapitalResolver {
  @Query(() => ReturnOnCapital, {
    complexity: pageCost({ work: 'analyses' }),
    description:
      'Return on capital by holding, issuer or class, and break-even spreads. `first` and `after` page its rows.',
  })
  async returnOnCapital(
    @Args(() => ReturnArgs) { filing, plan, candidates, by, key, targetRatio, costOfCapitalPercent }: ReturnArgs,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() { services, uploads }: Context,
  ): Promise<object> {
    const { rows, ...result } = await services.planning.returnOnCapital(
      await services.cases.stored(filing),
      { by, key, targetRatio, costOfCapitalPercent, candidates: candidates?.map(withoutNulls) },
      rangeOf(page),
      plan ? filesOf(plan, uploads) : undefined,
    );
    return { ...result, rows: pageOfSlice(rows, LIST_IDS.returns) };
  }
}

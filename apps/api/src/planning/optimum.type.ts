import type { LimitReport, Optimum, PlannedTrade } from '@ballast/analysis';
import { tradesCsv } from '@ballast/reporting';
import { Args, Field, Int, ObjectType, Root } from 'type-graphql';
import { connectionOf, type Page, PageArgs, pageOf } from '../common/connection';
import { listCost, pageCost } from '../common/cost';
import { enumOf, UnitEnum } from '../common/enums';
import { decimalField } from '../common/scalars';
import { Outcome } from './outcome.type';

const TradeSide = enumOf('TradeSide', 'A trade’s direction.', {
  buy: 'A purchase.',
  sell: 'A sale.',
});
const LimitSide = enumOf<LimitReport['side']>('LimitSide', 'A limit’s direction.', {
  atLeast: 'A floor.',
  atMost: 'A ceiling.',
});
const textField = (description: string) => Field(() => String, { nullable: true, description });

@ObjectType('PlannedTrade', { description: 'A purchase of a candidate, or a sale from one lot.' })
class PlannedTradeType {
  @Field(() => TradeSide, { description: 'Its direction.' })
  side!: string;

  @textField('The holding’s id.') id?: string;
  @textField('Its CUSIP.') cusip?: string;
  @textField('Its issuer.') issuer?: string;
  @textField('Its description.') description?: string;
  @textField('Its asset class.') assetClass?: string;
  @textField('Its NAIC designation.') designation?: string;
  @decimalField('The carrying value that is traded.', false) carryingValue!: string;
  @decimalField('The yearly return that was counted for it.', false) returnPercent!: string;
}

const PlannedTradeConnection = connectionOf('PlannedTrade', () => PlannedTradeType);

@ObjectType({ description: 'One of a plan’s limits, after the trades.' })
class PlanLimit {
  @Field(() => String, { description: 'What is limited.' })
  label!: string;

  @Field(() => Int, { nullable: true, description: 'Its line in the plan.' })
  row?: number;

  @Field(() => LimitSide, { description: 'Its direction.' })
  side!: string;

  @Field(() => UnitEnum, { description: 'What it measures.' })
  unit!: string;

  @decimalField('The limit.', false) bound!: string;
  @decimalField('The value after the trades.', false) value!: string;

  @Field(() => Boolean, { description: 'Whether relaxing it would add return.' })
  binds!: boolean;

  @decimalField('The yearly return from relaxing it by one unit. For a ratio, a unit is 100 points.', false)
  worth!: string;
}

@ObjectType({ description: 'The best return at one value of the plan’s first limit.' })
class FrontierPoint {
  @decimalField('That limit’s figure.', false) value!: string;
  @decimalField('The return that the best trades add, a year.', false) addedReturn!: string;
}

@ObjectType('Optimum', { description: 'The trades that add the most return, confirmed by a full what-if.' })
export class OptimumType extends Outcome {
  @decimalField('The return that they add, a year.', false) addedReturn!: string;
  @decimalField('Losses on sale and costs, before tax.', false) loss!: string;

  @Field(() => [PlanLimit], { complexity: listCost(20), description: 'The limits, and what relaxing each is worth.' })
  limits!: PlanLimit[];

  @Field(() => [FrontierPoint], { complexity: listCost(5), description: 'From the loosest value to the tightest.' })
  frontier!: FrontierPoint[];

  @Field(() => PlannedTradeConnection, { name: 'trades', complexity: pageCost(), description: 'The trades.' })
  tradesIn(@Root() { trades }: Optimum, @Args(() => PageArgs) page: PageArgs): Page<PlannedTrade> {
    return pageOf(trades, page, ({ row }) => String(row));
  }

  @Field(() => String, { complexity: 50_000, description: 'All the trades, as a CSV trade list that `whatIf` reads.' })
  tradeList(@Root() { trades }: Optimum): string {
    return tradesCsv(trades);
  }
}

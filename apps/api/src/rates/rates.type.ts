import type { Notice } from '@ballast/core';
import { Field, Int, ObjectType } from 'type-graphql';
import { connectionOf } from '../common/connection';
import { listCost, NOTICES_COST } from '../common/cost';
import { NoticeType } from '../common/notice.type';
import { Payload } from '../common/payload';
import { DateScalar, DecimalScalar } from '../common/scalars';

@ObjectType({ description: 'One point of a Treasury curve.' })
class CurvePoint {
  @Field(() => DecimalScalar, { description: 'The term, in months.' })
  termMonths!: string;

  @Field(() => DecimalScalar, { description: 'The par yield, in percent.' })
  yieldPercent!: string;
}

@ObjectType({ description: 'The Treasury par yields of one day.' })
export class Curve {
  @Field(() => DateScalar, { description: 'The day.' })
  date!: string;

  @Field(() => [CurvePoint], { complexity: listCost(20), description: 'Its yields, shortest first.' })
  points!: readonly CurvePoint[];
}

export const CurveConnection = connectionOf('Curve', () => Curve);

@ObjectType({ description: 'How far one rate tends to move.' })
class Volatility {
  @Field(() => DecimalScalar, { description: 'The term, in months.' })
  termMonths!: string;

  @Field(() => DecimalScalar, { description: 'One standard deviation over the horizon, in basis points.' })
  deviationBp!: string;

  @Field(() => String, { description: 'How it was estimated.' })
  method!: string;
}

@ObjectType({
  description: 'The one-year stress of the 10-year rate at a rating level. It is Ballast’s estimate, not S&P’s.',
})
class StressShift {
  @Field(() => String, { description: 'AAA, AA, A or BBB.' })
  rating!: string;

  @Field(() => DecimalScalar, { description: 'The rise, in basis points.' })
  upBp!: string;

  @Field(() => DecimalScalar, { description: 'The fall, in basis points.' })
  downBp!: string;

  @Field(() => String, { description: 'How it was estimated.' })
  method!: string;
}

@ObjectType('RateEstimates', { description: 'Ballast’s own estimates from the stored rate history.' })
export class RateEstimatesType {
  @Field(() => Curve, { description: 'The curve of the date, or of the last trading day before it.' })
  curve!: Curve;

  @Field(() => [Volatility], { complexity: listCost(15), description: 'For each term that has a year of history.' })
  volatilities!: Volatility[];

  @Field(() => [[DecimalScalar]], { description: 'The terms of each bucket, in months.' })
  buckets!: string[][];

  @Field(() => [[DecimalScalar]], {
    nullable: true,
    description: 'Between the buckets. Null without a year of history.',
  })
  correlations?: string[][];

  @Field(() => [StressShift], {
    complexity: listCost(4),
    description: 'By rating level. Empty without five years of the 10-year rate.',
  })
  shifts!: StressShift[];
}

@ObjectType({ description: 'The outcome of importing rates.' })
export class ImportRatesPayload extends Payload {
  @Field(() => Int, { description: 'How many days the files had rates for.' })
  days!: number;

  @Field(() => Int, { description: 'How many yields were new.' })
  added!: number;

  @Field(() => Int, { description: 'How many stored yields were replaced with another value.' })
  changed!: number;

  @Field(() => [NoticeType], { complexity: NOTICES_COST, description: 'What was left out or assumed.' })
  warnings!: readonly Notice[];
}

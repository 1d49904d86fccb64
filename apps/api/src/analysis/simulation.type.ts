import { withPublished } from '@ballast/analysis';
import { type BondFactors, type DEFAULT_RATES, type MODELS, SETTINGS } from '@ballast/credit';
import { asRuleSet } from '@ballast/services';
import { Arg, Field, Float, ID, InputType, Int, ObjectType, Root } from 'type-graphql';
import { listCost } from '../common/cost';
import { enumOf } from '../common/enums';
import { DecimalScalar } from '../common/scalars';

const ModelEnum = enumOf<(typeof MODELS)[number]>('DefaultModel', 'How defaults are correlated.', {
  correlation: 'One common factor, as Moody’s Analytics proposed.',
  economicStates: 'Expansions and contractions, as the American Academy of Actuaries proposed.',
});
const RatesEnum = enumOf<keyof typeof DEFAULT_RATES>('DefaultRates', 'A table of ten-year default rates.', {
  moodys: 'Moody’s Analytics’.',
  academy: 'The Academy’s.',
});

@InputType('SimulationAssumptions', { description: 'The assumptions of the default simulation.' })
export class AssumptionsInput {
  @Field(() => ModelEnum, { nullable: true, description: 'Correlation by default.' })
  model?: (typeof MODELS)[number];

  @Field(() => RatesEnum, { nullable: true, description: 'Moody’s Analytics’ by default.' })
  defaultRates?: keyof typeof DEFAULT_RATES;

  @Field(() => [Float], { nullable: true, description: 'Your own 19 rates instead, for 1.A to 5.C.' })
  tenYearDefaultPercents?: number[];
}

for (const [name, { description, defaultValue, isWhole }] of Object.entries(SETTINGS))
  Field(() => (isWhole ? Int : Float), { nullable: true, description: `${description} ${defaultValue} by default.` })(
    AssumptionsInput.prototype,
    name,
  );

@ObjectType({ description: 'A simulated factor.' })
abstract class SimulatedFactor {
  @Field(() => Float, { description: 'The estimate.' })
  value!: number;

  @Field(() => Float, { description: 'Its sampling error.' })
  standardError!: number;

  @Field(() => Float, { description: 'What Moody’s Analytics published.' })
  published!: number;
}

@ObjectType({ description: 'The capital for a dollar of bonds of one designation, before tax.' })
class BaseFactor extends SimulatedFactor {
  @Field(() => String, { description: 'The designation.' })
  designation!: string;

  @Field(() => Float, { description: 'The yearly loss that reserves are assumed to cover.' })
  riskPremium!: number;
}

@ObjectType({ description: 'The multiple on base factors for a portfolio with a given number of equal issuers.' })
class AdjustmentFactor extends SimulatedFactor {
  @Field(() => Int, { description: 'The number of issuers.' })
  issuers!: number;
}

@ObjectType('BondFactors', { description: 'Bond factors from the default simulation.' })
export class BondFactorsType {
  @Field(() => [BaseFactor], { complexity: listCost(20), name: 'baseFactors', description: 'From 1.A to 5.C.' })
  base(@Root() factors: BondFactors): BaseFactor[] {
    return withPublished(factors).baseFactors;
  }

  @Field(() => [AdjustmentFactor], {
    complexity: listCost(10),
    name: 'adjustmentFactors',
    description: 'By number of issuers.',
  })
  adjustments(@Root() factors: BondFactors): AdjustmentFactor[] {
    return withPublished(factors).adjustmentFactors;
  }

  @Field(() => String, { description: 'The factors as a rule set on top of the latest, in JSON, for `addRuleSet`.' })
  ruleSet(
    @Root() factors: BondFactors,
    @Arg('id', () => ID, { description: 'The id to give it.' }) id: string,
  ): string {
    return JSON.stringify(asRuleSet(factors, id));
  }
}

@ObjectType('SimulatedBook', {
  description: 'A company’s own issuers under the default simulation, without exempt, agency and NAIC 6 bonds.',
})
export class SimulatedBookType {
  @Field(() => Int, { description: 'The number of issuers.' })
  issuers!: number;

  @Field(() => DecimalScalar, { description: 'The carrying value of their bonds.' })
  carryingValue!: string;

  @Field(() => DecimalScalar, { description: 'The simulated capital, before tax.' })
  simulated!: string;

  @Field(() => DecimalScalar, { description: 'Its sampling error.' })
  standardError!: string;

  @Field(() => DecimalScalar, { description: 'The formula’s charge on the same bonds, with the size factor.' })
  formula!: string;
}

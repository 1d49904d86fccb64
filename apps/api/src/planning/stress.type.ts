import type { PeerStress } from '@ballast/analysis';
import { Field, ID, ObjectType, Root } from 'type-graphql';
import { FigureKey } from '../capital/figure-key.type';
import { listCost } from '../common/cost';
import { DateScalar, decimalField } from '../common/scalars';
import { Outcome } from './outcome.type';

@ObjectType({ description: 'One shock, applied on top of those before it.' })
class BridgeStep {
  @Field(() => String, { description: 'The shock.' })
  label!: string;

  @decimalField('What it adds to the figure.', false) amount!: string;
  @decimalField('The figure after it.', false) after!: string;
}

@ObjectType({ description: 'A figure’s way from before a scenario to after it.' })
class Bridge extends FigureKey {
  @decimalField('Its value as filed.', false) before!: string;
  @decimalField('Its value after the scenario.', false) after!: string;

  @Field(() => [BridgeStep], { complexity: listCost(10), description: 'They add up to the change exactly.' })
  steps!: BridgeStep[];
}

@ObjectType()
abstract class Stressed extends Outcome {
  @decimalField('The loss on default and revaluation, before tax.', false) loss!: string;
  @decimalField('What comes out of capital.', false) lossAfterTax!: string;
  @decimalField('What rates and spreads take from market value, and not from capital. Null if nothing can be valued.')
  unrealizedLoss?: string;
}

@ObjectType('Stress', { description: 'A filing before and after a scenario.' })
export class StressType extends Stressed {
  @Field(() => Bridge, { nullable: true, description: 'Null if none was asked for, or the figure has no value.' })
  bridge?: Bridge;
}

@ObjectType('ReverseStress', { description: 'The size of a scenario that brings a figure to a level.' })
export class ReverseStressType extends Stressed {
  @Field(() => String, { description: 'The figure’s key.' })
  key!: string;

  @decimalField('The level.', false) level!: string;
  @decimalField('How many times the scenario it takes. Null if no size of it is enough.') multiple?: string;
  @decimalField('The size that the results are for: that multiple, or else the largest tried.', false) shownAt!: string;
}

@ObjectType('PeerStress', { description: 'One company under one scenario.' })
export class PeerStressType {
  @Field(() => ID, { description: 'The company’s id.' })
  company!: string;

  @Field(() => DateScalar, { nullable: true, description: 'The date of its filing.' })
  asOf?: string;

  @Field(() => ID, { description: 'The scenario’s id.' })
  scenario!: string;

  @Field(() => String, { nullable: true, description: 'Why there is no result.' })
  missing?: string;

  @Field(() => StressType, { nullable: true, description: 'The result, without a bridge.' })
  stress(@Root() result: PeerStress): unknown {
    return result.figures && result;
  }
}

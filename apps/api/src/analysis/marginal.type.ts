import type { Grouping } from '@ballast/analysis';
import { Field, ID, ObjectType } from 'type-graphql';
import { HoldingType } from '../capital/holding.type';
import { connectionOf } from '../common/connection';
import { enumOf, UnitEnum } from '../common/enums';
import { DecimalScalar } from '../common/scalars';

export const GroupingEnum = enumOf<Grouping>('Grouping', 'How holdings are grouped.', {
  issuer: 'Their issuer.',
  designation: 'Their NAIC designation.',
  assetClass: 'Their asset class.',
  segment: 'Their book or block.',
});

const AllocationKind = enumOf('AllocationKind', 'What a row of an allocation is for.', {
  holdings: 'A group of holdings.',
  inputs: 'A group of the filing’s other inputs.',
  remainder: 'What bands and floors add beyond the margins.',
});

@ObjectType({ description: 'What an input or a factor does to a figure at the margin.' })
class InputMarginal {
  @Field(() => String, { description: 'The input’s path in the filing, or the factor’s key, as a what-if takes them.' })
  path!: string;

  @Field(() => String, { description: 'Its name.' })
  label!: string;

  @Field(() => DecimalScalar, { description: 'Its value, in dollars or as the filing has it.' })
  value!: string;

  @Field(() => UnitEnum, { description: 'What that measures.' })
  unit!: string;

  @Field(() => DecimalScalar, { description: 'The change in the figure for one more unit.' })
  marginal!: string;

  @Field(() => DecimalScalar, { description: 'The value times the marginal.' })
  contribution!: string;
}

@ObjectType({ description: 'What a holding does to a figure at the margin.' })
class HoldingMarginal {
  @Field(() => HoldingType, { description: 'The holding.' })
  holding!: HoldingType;

  @Field(() => DecimalScalar, {
    nullable: true,
    description: 'The change in the figure for one more dollar of it. Null if it is carried at zero.',
  })
  marginal?: string;

  @Field(() => DecimalScalar, { description: 'Its amount times the marginal.' })
  contribution!: string;
}

@ObjectType({ description: 'One part of a figure. The parts add up to it exactly.' })
class Allocation {
  @Field(() => ID, { description: 'The part’s identity within this allocation.' })
  id!: string;

  @Field(() => String, { description: 'Its name.' })
  label!: string;

  @Field(() => AllocationKind, { description: 'What it is for.' })
  kind!: string;

  @Field(() => DecimalScalar, { description: 'The dollars allocated to it.' })
  amount!: string;

  @Field(() => DecimalScalar, {
    nullable: true,
    description: 'The amount divided by the figure. Null if the figure is zero.',
  })
  share?: string;

  @Field(() => DecimalScalar, { nullable: true, description: 'The carrying value of its holdings.' })
  carryingValue?: string;

  @Field(() => String, {
    nullable: true,
    description: 'Why an input, such as capital itself, takes a large negative share.',
  })
  note?: string;
}

export const InputMarginalConnection = connectionOf('InputMarginal', () => InputMarginal);
export const HoldingMarginalConnection = connectionOf('HoldingMarginal', () => HoldingMarginal);
export const AllocationConnection = connectionOf('Allocation', () => Allocation);

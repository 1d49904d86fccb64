import { holdingSchema } from '@ballast/book';
import { Field, InputType, Int } from 'type-graphql';
import { declareHoldingFields } from '../capital/holding.type';
import { DecimalScalar } from '../common/scalars';
import { FileInput } from '../import/import.input';
import { TableOptionsInput } from '../import/table-options.input';

@InputType({ description: 'A holding to add, in dollars. Its fields are those of the filing format.' })
export class Purchase {
  @Field(() => String, { nullable: true, description: holdingSchema.shape.id.unwrap().description })
  id?: string;
}
declareHoldingFields(Purchase, ['id']);

@InputType({ description: 'The holdings that match every field given. With no fields, all holdings.' })
abstract class HoldingFilter {
  @Field(() => String, { nullable: true, description: 'A holding’s id or CUSIP.' })
  id?: string;

  @Field(() => String, {
    nullable: true,
    description: 'An issuer’s name in any usual spelling, or the first six characters of its CUSIPs.',
  })
  issuer?: string;

  @Field(() => String, { nullable: true, description: 'An asset class, such as clo.' })
  assetClass?: string;

  @Field(() => String, {
    nullable: true,
    description: 'An NAIC designation, such as 2.C, or a whole class, such as 2.',
  })
  designation?: string;

  @Field(() => String, { nullable: true, description: 'A book or block.' })
  segment?: string;
}

@InputType({ description: 'The same share of each holding selected: all, by default.' })
abstract class HoldingShare extends HoldingFilter {
  @Field(() => DecimalScalar, { nullable: true, description: 'The carrying value that it applies to.' })
  amount?: string;

  @Field(() => DecimalScalar, { nullable: true, description: 'The percentage that it applies to.' })
  percent?: string;
}

@InputType({ description: 'A sale of the same share of each holding selected: all, by default.' })
class Sale extends HoldingShare {}

@InputType({ description: 'A move in the designation and ratings of the holdings selected, except exempt ones.' })
class Downgrade extends HoldingShare {
  @Field(() => Int, { defaultValue: 1, description: 'How many notches down; negative for an upgrade.' })
  notches!: number;
}

@InputType({ description: 'A change to one value of the filing. Amounts are in dollars.' })
class InputChange {
  @Field(() => String, { description: 'Its path, such as naic.capital.capitalAndSurplus. Rows count from 0.' })
  path!: string;

  @Field(() => String, { nullable: true, description: 'Its new value.' })
  value?: string;

  @Field(() => DecimalScalar, { nullable: true, description: 'An amount to add to it instead.' })
  add?: string;
}

@InputType({ description: 'A change to one factor.' })
class FactorChange {
  @Field(() => String, { description: 'Its key, such as naic.bond.2B.' })
  key!: string;

  @Field(() => DecimalScalar, { description: 'Its new value, as a fraction.' })
  value!: string;
}

@InputType({ description: 'A CSV file or a workbook with a trade in each row, and how to read it if it is ambiguous.' })
class TradeListInput extends TableOptionsInput {
  @Field(() => FileInput, { description: 'The file.' })
  file!: FileInput;
}

@InputType('Changes', {
  description:
    'What to change, in the order of these fields: trades, sell, downgrade, buy, rateShiftBp, inputs, factors. Trades are not funded.',
})
export class ChangesInput {
  @Field(() => TradeListInput, { nullable: true, description: 'A list of trades.' })
  trades?: TradeListInput | null;

  @Field(() => [Sale], { nullable: true, description: 'Holdings to sell.' })
  sell?: Sale[];

  @Field(() => [Downgrade], { nullable: true, description: 'Holdings to downgrade or upgrade.' })
  downgrade?: Downgrade[];

  @Field(() => [Purchase], { nullable: true, description: 'Holdings to buy.' })
  buy?: Purchase[];

  @Field(() => DecimalScalar, {
    nullable: true,
    description: 'A parallel move in the curve, in basis points. Spreads are held.',
  })
  rateShiftBp?: string;

  @Field(() => [InputChange], { nullable: true, description: 'Other inputs to change.' })
  inputs?: InputChange[];

  @Field(() => [FactorChange], { nullable: true, description: 'Factors to change.' })
  factors?: FactorChange[];
}

import type { TableOptions } from '@ballast/tables';
import { Field, InputType } from 'type-graphql';
import { enumOf } from '../common/enums';

type Choice<K extends keyof TableOptions> = Extract<TableOptions[K], string>;

const Separator = enumOf<Choice<'separator'>>('Separator', 'What separates the cells of a text file.', {
  comma: 'A comma.',
  semicolon: 'A semicolon.',
  tab: 'A tab.',
  pipe: 'A vertical bar.',
});
const DecimalMark = enumOf<Choice<'decimalMark'>>('DecimalMark', 'The decimal mark of amounts.', {
  point: '1,234.50',
  comma: '1.234,50',
});
export const DateOrder = enumOf<Choice<'dateOrder'>>('DateOrder', 'How to read 01/02/2024.', {
  mdy: 'Month first.',
  dmy: 'Day first.',
});
const AmountsIn = enumOf<Choice<'amountsIn'>>('AmountsIn', 'The unit of a file’s amounts.', {
  dollars: 'Dollars.',
  thousands: 'Thousands of dollars.',
  millions: 'Millions of dollars.',
});
const HiddenRows = enumOf<Choice<'hiddenRows'>>('HiddenRows', 'What to do with a workbook’s hidden rows.', {
  read: 'Read them.',
  skip: 'Leave them out.',
});
const BlankLabels = enumOf<Choice<'blankLabels'>>('BlankLabels', 'What a blank asset class means.', {
  repeat: 'The one above it, as in a pivot table.',
  none: 'That none is given.',
});

@InputType({ description: 'The column that holds a field.' })
class ColumnInput {
  @Field(() => String, { description: 'The field, such as carryingValue.' })
  field!: string;

  @Field(() => String, {
    description: 'The column’s heading, or a position such as #3. Empty to read no column for the field.',
  })
  heading!: string;
}

@InputType({ description: 'A field and its value.' })
class FieldValueInput {
  @Field(() => String, { description: 'The field, such as assetClass.' })
  field!: string;

  @Field(() => String, { description: 'The value, as a file would have it.' })
  value!: string;
}

@InputType({ description: 'How to read a holdings file that is ambiguous or incomplete.' })
export class TableOptionsInput {
  @Field(() => [ColumnInput], {
    nullable: true,
    description: 'Which column holds each field, where the headings do not say.',
  })
  columns?: ColumnInput[] | null;

  @Field(() => String, { nullable: true, description: 'The sheet of a workbook, or several, comma-separated.' })
  sheet?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'The character encoding of files sent in Base64, such as windows-1250.',
  })
  encoding?: string | null;

  @Field(() => Separator, { nullable: true, description: 'What separates the cells.' })
  separator?: Choice<'separator'> | null;

  @Field(() => DecimalMark, { nullable: true, description: 'The decimal mark of amounts.' })
  decimalMark?: Choice<'decimalMark'> | null;

  @Field(() => DateOrder, { nullable: true, description: 'The order of day and month.' })
  dateOrder?: Choice<'dateOrder'> | null;

  @Field(() => AmountsIn, { nullable: true, description: 'The unit of the amounts.' })
  amountsIn?: Choice<'amountsIn'> | null;

  @Field(() => [FieldValueInput], { nullable: true, description: 'The values of fields in rows that lack them.' })
  defaults?: FieldValueInput[] | null;

  @Field(() => [FieldValueInput], {
    nullable: true,
    description: 'Reads only the rows that have these values under a field or heading.',
  })
  where?: FieldValueInput[] | null;

  @Field(() => String, { nullable: true, description: 'Rows to leave out, such as "2, 40-45".' })
  skipRows?: string | null;

  @Field(() => String, { nullable: true, description: 'Rows to read as holdings though they look like totals.' })
  keepRows?: string | null;

  @Field(() => HiddenRows, { nullable: true, description: 'By default they are read, with a warning.' })
  hiddenRows?: Choice<'hiddenRows'> | null;

  @Field(() => BlankLabels, { nullable: true, description: 'What a blank asset class means.' })
  blankLabels?: Choice<'blankLabels'> | null;
}

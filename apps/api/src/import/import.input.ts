import type { TableOptions } from '@ballast/tables';
import { Field, ID, InputType, Int } from 'type-graphql';
import { enumOf } from '../common/enums';
import { DateScalar } from '../common/scalars';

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

@InputType({ description: 'A file. Send either `text` or `base64`.' })
export class FileInput {
  @Field(() => String, {
    description: 'Its name. One ending in .yaml, .yml or .json is a filing; any other is a table.',
  })
  name!: string;

  @Field(() => String, { nullable: true, description: 'Its content, as text.' })
  text?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'Its bytes in Base64: for a workbook, or to leave the encoding to Ballast.',
  })
  base64?: string | null;
}

@InputType({ description: 'The column that holds a field.' })
class ColumnInput {
  @Field(() => String, { description: 'The field, such as carryingValue.' })
  field!: string;

  @Field(() => String, {
    description: 'The column’s heading, or a position such as #3. Empty to read no column for the field.',
  })
  heading!: string;
}

@InputType({ description: 'Files to import, and how to read the holdings if their file is ambiguous.' })
export class ImportInput {
  @Field(() => [FileInput], { description: 'Filings with the tables that they name, or a holdings file on its own.' })
  files!: FileInput[];

  @Field(() => ID, { nullable: true, description: 'The company’s id. It overrides a filing’s own.' })
  company?: string | null;

  @Field(() => String, { nullable: true, description: 'The company’s name, if it is new.' })
  name?: string | null;

  @Field(() => DateScalar, {
    nullable: true,
    description: 'The date of the balance sheet. It overrides a filing’s own.',
  })
  asOf?: string | null;

  @Field(() => Int, { nullable: true, description: 'The number of bond issuers, where the holdings do not show it.' })
  issuers?: number | null;

  @Field(() => [ColumnInput], {
    nullable: true,
    description: 'Which column holds each field, where the headings do not say.',
  })
  columns?: ColumnInput[] | null;

  @Field(() => String, { nullable: true, description: 'The sheet of a workbook.' })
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
}

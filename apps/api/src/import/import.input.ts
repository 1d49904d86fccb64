import { Field, ID, InputType, Int } from 'type-graphql';
import { DateScalar } from '../common/scalars';
import { TableOptionsInput } from './table-options.input';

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

@InputType({ description: 'How to read one of the holdings files.' })
class FileOptionsInput extends TableOptionsInput {
  @Field(() => String, { description: 'The file’s name.' })
  file!: string;
}

@InputType({ description: 'Files to import, and how to read the holdings if their file is ambiguous.' })
export class ImportInput extends TableOptionsInput {
  @Field(() => [FileInput], {
    description: 'Filings with the tables that they name, or holdings files that make one book.',
  })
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

  @Field(() => Boolean, {
    nullable: true,
    description:
      'Whether holdings files also drop the other inputs that are stored for the date. By default those are kept.',
  })
  replace?: boolean | null;

  @Field(() => [FileOptionsInput], {
    nullable: true,
    description: 'Options for one file each. They override the options that apply to all files.',
  })
  fileOptions?: FileOptionsInput[] | null;
}

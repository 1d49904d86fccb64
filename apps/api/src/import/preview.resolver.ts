import { holdingFields } from '@ballast/filing';
import { Arg, Ctx, Field, ID, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { HEAVY, listCost, NOTICES_COST } from '../common/cost';
import { NoticeType } from '../common/notice.type';
import { DateScalar } from '../common/scalars';
import type { Context } from '../context';
import { importRequest } from './import-request';
import { ImportInput } from './import.input';
import { TableRead } from './table-read.type';

@ObjectType({ description: 'One column of a holdings file.' })
class PreviewColumn {
  @Field(() => String, { description: 'Its file.' })
  file!: string;

  @Field(() => String, { description: 'Its heading.' })
  heading!: string;

  @Field(() => String, { nullable: true, description: 'The field that it is read as. Null if it is not read.' })
  field?: string;

  @Field(() => [String], { description: 'Its first few values.' })
  examples!: string[];
}

@ObjectType({ description: 'A filing that an import would store.' })
class PreviewFiling {
  @Field(() => ID, { description: 'The company’s id.' })
  company!: string;

  @Field(() => String, { description: 'The name that it would have if it is new.' })
  name!: string;

  @Field(() => DateScalar, { description: 'The filing’s date.' })
  asOf!: string;

  @Field(() => Int, { description: 'How many holdings were read.' })
  holdings!: number;

  @Field(() => [TableRead], { complexity: listCost(5), description: 'The tables that its holdings were read from.' })
  tables!: readonly TableRead[];

  @Field(() => [NoticeType], {
    complexity: NOTICES_COST,
    description: 'What was assumed, inferred, skipped or missing.',
  })
  warnings!: NoticeType[];
}

@ObjectType({ description: 'What an import would do.' })
class ImportPreview {
  @Field(() => [NoticeType], { complexity: NOTICES_COST, description: 'Why it would be rejected.' })
  errors!: NoticeType[];

  @Field(() => [PreviewColumn], {
    complexity: listCost(30),
    description: 'If holdings files were sent without a filing, the columns of each one’s main table, in order.',
  })
  columns!: PreviewColumn[];

  @Field(() => [PreviewFiling], { complexity: listCost(20), description: 'The filings. Empty if there are errors.' })
  filings!: PreviewFiling[];

  @Field(() => [String], { description: 'The fields that a column can be read as.' })
  fields(): string[] {
    return holdingFields();
  }
}

@Resolver()
export class PreviewResolver {
  @Query(() => ImportPreview, {
    complexity: HEAVY,
    description: 'Reads and assesses files as `importFiles` would, and stores nothing.',
  })
  previewImport(
    @Arg('input', () => ImportInput, { description: 'The files.' }) input: ImportInput,
    @Ctx() { services, signal, uploads }: Context,
  ): Promise<unknown> {
    return services.imports.preview(importRequest(input, uploads), { signal });
  }
}

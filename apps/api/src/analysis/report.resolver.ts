import { MEDIA_TYPES, report, type ReportFormat, storedSubject } from '@ballast/reporting';
import { Arg, Ctx, Field, ObjectType, Query, Resolver } from 'type-graphql';
import { enumOf } from '../common/enums';
import type { Context } from '../context';
import { FilingChoice } from './filing-choice.input';

const FormatEnum = enumOf<ReportFormat>('ReportFormat', 'A kind of report.', {
  csv: 'Every figure, with every digit.',
  html: 'One page with charts, for reading and printing.',
  xlsx: 'A workbook of live formulas, a sheet for each page.',
});

@ObjectType({ description: 'A file to save.' })
class Report {
  @Field(() => String, { description: 'A name for it.' })
  fileName!: string;

  @Field(() => String, { description: 'Its media type.' })
  mediaType!: string;

  @Field(() => String, { description: 'Its bytes, in base64.' })
  base64!: string;

  @Field(() => String, { nullable: true, description: 'Its text. Null for a workbook.' })
  text?: string;
}

@Resolver()
export class ReportResolver {
  @Query(() => Report, { description: 'A filing’s figures as a file.' })
  async report(
    @Arg('filing', () => FilingChoice, { description: 'The filing.' }) filing: FilingChoice,
    @Arg('format', () => FormatEnum, { description: 'The kind of file.' }) format: ReportFormat,
    @Ctx() { store }: Context,
  ): Promise<Report> {
    const subject = await storedSubject(store, filing);
    const content = Buffer.from(await report(subject, format));
    return {
      fileName: `${filing.company.replace(/[^\w-]+/g, '-')}-${subject.asOf}.${format}`,
      mediaType: MEDIA_TYPES[format],
      base64: content.toString('base64'),
      text: format === 'xlsx' ? undefined : content.toString(),
    };
  }
}

import type { ReportFormat } from '@ballast/reporting';
import { Arg, Ctx, Field, ObjectType, Query, Resolver } from 'type-graphql';
import { HEAVY } from '../common/cost';
import { enumOf } from '../common/enums';
import { reportWording } from '../common/remedies';
import type { Context } from '../context';
import { FilingChoice } from './filing-choice.input';

const FormatEnum = enumOf<ReportFormat>('ReportFormat', 'A kind of report.', {
  csv: 'Every figure, with every digit.',
  html: 'One page with charts, for reading and printing.',
  xlsx: 'A workbook of live formulas, a sheet for each page.',
});

@ObjectType({ description: 'A file to save.' })
export class Report {
  @Field(() => String, { description: 'A name for it.' })
  fileName!: string;

  @Field(() => String, { description: 'Its media type.' })
  mediaType!: string;

  @Field(() => String, { description: 'Its bytes, in base64.' })
  base64!: string;

  @Field(() => String, { nullable: true, description: 'Its text. Null for a workbook.' })
  text?: string;
}

export function fileOf(company: string, suffix: string, mediaType: string, content: Buffer, isText = true): Report {
  return {
    fileName: `${company.replace(/[^\w-]+/g, '-')}-${suffix}`,
    mediaType,
    get base64() {
      return content.toString('base64');
    },
    get text() {
      return isText ? content.toString() : undefined;
    },
  };
}

@Resolver()
export class ReportResolver {
  @Query(() => Report, { complexity: HEAVY, description: 'A filing’s figures as a file.' })
  async report(
    @Arg('filing', () => FilingChoice, { description: 'The filing.' }) filing: FilingChoice,
    @Arg('format', () => FormatEnum, { description: 'The kind of file.' }) format: ReportFormat,
    @Ctx() { services }: Context,
  ): Promise<Report> {
    const report = await services.reports.ofStored(filing, format, reportWording);
    const content = Buffer.from(report.content.buffer, report.content.byteOffset, report.content.length);
    return fileOf(filing.company, `${report.asOf}.${format}`, report.mediaType, content, format !== 'xlsx');
  }
}

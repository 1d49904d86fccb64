import { headlineKeys } from '@ballast/capital';
import { type IsoDate, type RemedyWording, worded } from '@ballast/core';
import { MEDIA_TYPES, type ReportFormat, type Subject } from '@ballast/reporting';
import { basename } from 'node:path';
import type { AnalysisService } from './analysis.service';
import type { CaseService, FileCase } from './case.service';
import type { ComparisonService } from './comparison.service';
import type { FilingChoice } from './revisions';

export interface Report {
  readonly asOf: IsoDate;
  readonly mediaType: string;
  readonly content: Uint8Array;
}

export class ReportService {
  constructor(
    private readonly cases: CaseService,
    private readonly comparisons: ComparisonService,
    private readonly analysis: AnalysisService,
  ) {}

  /** It includes the company's history up to the filing's date. */
  async ofStored(choice: FilingChoice, format: ReportFormat, wording: RemedyWording): Promise<Report> {
    const { assessment, filing } = await this.cases.stored(choice);
    const history = await this.comparisons.trend({
      companies: [choice.company],
      keys: headlineKeys('history'),
      to: filing.asOf,
      rules: choice.rules,
    });
    const name = history[0]?.company.name ?? choice.company;
    return this.render({ ...assessment, name, asOf: filing.asOf, history }, format, wording);
  }

  ofFile({ assessment, filing, reading }: FileCase, format: ReportFormat, wording: RemedyWording): Promise<Report> {
    const name = filing.company?.name ?? filing.company?.id ?? basename(reading.file);
    return this.render({ ...assessment, name, asOf: filing.asOf }, format, wording);
  }

  private async render(subject: Subject, format: ReportFormat, wording: RemedyWording): Promise<Report> {
    const warnings = subject.warnings.map((warning) => worded(warning, wording));
    const content = await this.analysis.render({ ...subject, warnings }, format);
    return { asOf: subject.asOf, mediaType: MEDIA_TYPES[format], content };
  }
}

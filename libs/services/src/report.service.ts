import type { Series } from '@ballast/analysis';
import { headlineKeys } from '@ballast/capital';
import { type IsoDate, type RemedyWording, worded } from '@ballast/core';
import { MEDIA_TYPES, type ReportFormat } from '@ballast/reporting';
import { basename } from 'node:path';
import type { CaseService } from './case.service';
import type { ComparisonService } from './comparison.service';
import type { FileCase } from './compute/subject';
import type { TaskInput } from './compute/tasks';
import type { FilingChoice } from './revisions';

export interface Report {
  readonly asOf: IsoDate;
  readonly mediaType: string;
  readonly content: Uint8Array;
}

/** A point's changes are getters, which would not reach another thread. */
function plainSeries(series: Series): Series {
  const points = series.points.map((point) => ({ ...point.toJSON(), relativeChange: point.relativeChange }));
  return { ...series, points: points as unknown as Series['points'] };
}

export class ReportService {
  constructor(
    private readonly cases: CaseService,
    private readonly comparisons: ComparisonService,
  ) {}

  /** It includes the company's history up to the filing's date. */
  async ofStored(choice: FilingChoice, format: ReportFormat, wording: RemedyWording): Promise<Report> {
    const { subject, warnings } = await this.cases.assessed(choice);
    const { asOf } = subject.revision;
    const history = await this.comparisons.trend({
      companies: [choice.company],
      keys: headlineKeys('history'),
      to: asOf,
      rules: choice.rules,
    });
    const name = history[0]?.company.name ?? choice.company;
    const details = { name, asOf, warnings, history: history.map(plainSeries) };
    return this.render({ subject, format, details }, wording);
  }

  ofFile(subject: FileCase, format: ReportFormat, wording: RemedyWording): Promise<Report> {
    const { assessment, filing, reading } = subject;
    const name = filing.company?.name ?? filing.company?.id ?? basename(reading.file);
    const details = { name, asOf: filing.asOf, warnings: assessment.warnings };
    return this.render({ subject, format, details }, wording);
  }

  private async render({ subject, format, details }: TaskInput<'report'>, wording: RemedyWording): Promise<Report> {
    const warnings = details.warnings.map((warning) => worded(warning, wording));
    const input = { subject, format, details: { ...details, warnings } };
    const content = await this.cases.runnerOn(subject).run('report', input);
    return { asOf: details.asOf, mediaType: MEDIA_TYPES[format], content };
  }
}

import type { RateEstimates } from '@ballast/analysis';
import type { IsoDate, Notice } from '@ballast/core';
import type { RateDay } from '@ballast/rates';
import type { RatesMerged } from '@ballast/store';
import type { TableOptions } from '@ballast/tables';
import type { Runner, TaskInput } from './compute/tasks';
import { authorizeFiles, type Files } from './files';
import type { Gateway } from './gateway';

/** Treasury rate history, which all companies share. */
export class RateService {
  constructor(
    private readonly gateway: Gateway,
    private readonly runner: Runner,
  ) {}

  /** Oldest first. */
  async days(from?: IsoDate | null, to?: IsoDate | null): Promise<RateDay[]> {
    const { rates } = await this.gateway.read();
    return rates.days(from, to);
  }

  estimates({ asOf, horizonMonths, buckets }: TaskInput<'rateEstimates'>): Promise<RateEstimates> {
    return this.runner.run('rateEstimates', { asOf, horizonMonths, buckets }, { rateDays: () => this.days() });
  }

  async import(files: Files, options: TableOptions = {}): Promise<RatesMerged & { warnings: Notice[] }> {
    const change = { kind: 'importRates' } as const;
    this.gateway.authorize(change);
    authorizeFiles(this.gateway.access, files);
    const { days, warnings } = await this.runner.run('readRates', { files, options });
    const merged = await this.gateway.change(change, ({ rates }, author) => rates.merge(days, author));
    return { ...merged, warnings };
  }
}

import type { RateEstimates } from '@ballast/analysis';
import type { IsoDate, Notice } from '@ballast/core';
import { checkReplacement } from '@ballast/filing';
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

  async import(
    files: Files,
    { replace, ...options }: TableOptions & { readonly replace?: boolean } = {},
  ): Promise<RatesMerged & { warnings: Notice[] }> {
    const change = { kind: 'importRates' } as const;
    this.gateway.authorize(change);
    authorizeFiles(this.gateway.access, files);
    const { days, warnings } = await this.runner.run('readRates', { files, options });
    const dates = days.map(({ date }) => date).sort();
    const remedy = { purpose: 'To store them anyway', option: 'replace' } as const;
    if (!replace) checkReplacement(await this.days(dates[0], dates.at(-1)), days, { remedy });
    const merged = await this.gateway.change(change, ({ rates }, author) => rates.merge(days, author));
    return { ...merged, warnings };
  }
}

import type { Changes, FigureChange } from '@ballast/analysis';
import { type IsoDate, type Notice, quoted, refuse } from '@ballast/core';
import type { TradeList } from '@ballast/filing';
import type { Revision } from '@ballast/store';
import type { TableOptions } from '@ballast/tables';
import { type Explanation, explanationOf } from './analysis.service';
import type { CaseService } from './case.service';
import type { Subject } from './compute/subject';
import type { Runner } from './compute/tasks';
import { WHAT_IF_FILE } from './imports/replacement';
import { authorizeFiles, type Files } from './files';
import type { FilingService } from './filing.service';
import type { Gateway } from './gateway';
import type { ImportService } from './imports/import.service';
import type { FilingChoice } from './revisions';

/** A filing before and after some changes. */
export interface WhatIf {
  readonly warnings: readonly Notice[];
  /** The warnings that the changes caused. */
  readonly newWarnings: readonly Notice[];
  /** The main results by default. */
  figures(keys?: readonly string[] | null): Promise<FigureChange[]>;
  attribution(key: string): Promise<Explanation>;
}

export class WhatIfService {
  constructor(
    private readonly gateway: Gateway,
    private readonly filings: FilingService,
    private readonly imports: ImportService,
    private readonly cases: CaseService,
    private readonly runner: Runner,
  ) {}

  /** Reads a trade list for the changes. The date of the filing places two-digit years. */
  readTrades(file: Files, asOf: IsoDate, options?: TableOptions): Promise<TradeList> {
    authorizeFiles(this.gateway.access, file);
    return this.runner.run('readTrades', { file, asOf, options });
  }

  /** Stores nothing. */
  async run(subject: Subject, changes: Changes): Promise<WhatIf> {
    const runner = this.cases.runnerOn(subject);
    const { after, warnings, newWarnings } = await runner.run('whatIf', { subject, changes });
    return {
      warnings,
      newWarnings,
      figures: (keys) => runner.run('whatIfFigures', { subject, changes, after, keys }),
      attribution: (key) => explanationOf(runner, { subject, changes, after, key }),
    };
  }

  /** Stores the changed filing under a company's id, which may be new. */
  async save(choice: FilingChoice, changes: Changes, company: string): Promise<Revision> {
    const companyId = company.trim();
    this.gateway.authorize({ kind: 'saveWhatIf', targets: [{ companyId }] });
    if (changes.factors?.length)
      refuse('INVALID_VALUE', 'Factors are not part of a filing. Store them as a rule set.', { column: 'factors' });
    const base = await this.filings.require(choice);
    if (companyId !== base.companyId) await this.requireNoImportedFilings(companyId);

    const prepared = await this.runner.run('prepareWhatIf', { base, changes, company }, this.filings.forTasks(base));
    const [saved] = await this.imports.commit('saveWhatIf', [prepared]);
    if (!saved) throw new Error('An import has a result for each filing.');
    return saved.revision;
  }

  private async requireNoImportedFilings(companyId: string): Promise<void> {
    const [revisions = []] = await this.filings.revisionsOf([companyId]);
    if (revisions.every(({ file }) => file === WHAT_IF_FILE)) return;
    refuse('INVALID_VALUE', `${quoted(companyId)} is another company, with its own filings. Choose a new id.`, {
      column: 'company',
    });
  }
}

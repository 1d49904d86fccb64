import { type Case, changedFiling, type Changes, type FigureChange, figureChanges } from '@ballast/analysis';
import { headlinesOf } from '@ballast/capital';
import { describeNotice, type Notice, quoted, refuse } from '@ballast/core';
import type { Revision } from '@ballast/store';
import type { AnalysisService } from './analysis.service';
import type { Runner } from './compute/tasks';
import type { FilingService } from './filing.service';
import type { Gateway } from './gateway';
import type { ImportService } from './imports/import.service';
import type { FilingChoice } from './revisions';

/** What a saved what-if has in place of a file name. */
const WHAT_IF_FILE = 'what-if';

/** A filing before and after some changes. */
export class WhatIf {
  constructor(
    readonly before: Case,
    readonly after: Case,
  ) {}

  get warnings(): readonly Notice[] {
    return this.after.assessment.warnings;
  }

  /** The warnings that the changes caused. */
  get newWarnings(): Notice[] {
    const earlier = new Set(this.before.assessment.warnings.map((warning) => describeNotice(warning)));
    return this.warnings.filter((warning) => !earlier.has(describeNotice(warning)));
  }

  /** The main results by default. */
  figures(keys?: readonly string[] | null): FigureChange[] {
    const { assessment } = this.before;
    const wanted = keys ?? headlinesOf(assessment.graph).map(({ key }) => key);
    return figureChanges(assessment, this.after.assessment, wanted);
  }
}

export class WhatIfService {
  constructor(
    private readonly gateway: Gateway,
    private readonly filings: FilingService,
    private readonly imports: ImportService,
    private readonly analysis: AnalysisService,
    private readonly runner: Runner,
  ) {}

  /** Stores nothing. */
  async run(base: Case, changes: Changes): Promise<WhatIf> {
    return new WhatIf(base, await this.analysis.changed(base, changes));
  }

  /** Stores the changed filing under a company's id, which may be new. */
  async save(choice: FilingChoice, changes: Changes, company: string): Promise<Revision> {
    const companyId = company.trim();
    this.gateway.authorize({ kind: 'saveWhatIf', targets: [{ companyId }] });
    if (changes.factors?.length)
      refuse('INVALID_VALUE', 'Factors are not part of a filing. Store them as a rule set.', { column: 'factors' });
    const base = await this.filings.require(choice);
    if (companyId !== base.companyId) await this.requireNoImportedFilings(companyId);

    const { filing } = await changedFiling((await this.filings.input(base)).filing, changes);
    const origin = `A what-if on ${base.companyId} as of ${base.asOf}, revision ${base.number}.`;
    const note = filing.note ? `${origin} ${filing.note}` : origin;
    const reading = { file: WHAT_IF_FILE, filing: { ...filing, note }, warnings: [] };
    const prepared = await this.runner.run('prepareReading', { reading, company });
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

import { isCaveat } from '@ballast/capital';
import { InputError, type Notice, refuse } from '@ballast/core';
import type { TableOrigin } from '@ballast/filing';
import type { AddedRevision, LaterChanges } from '@ballast/store';
import type { AssessmentService } from '../assessments/assessment.service';
import type { CompanyService } from '../company.service';
import type { Controls, Runner } from '../compute/tasks';
import { authorizeFiles } from '../files';
import type { FilingService } from '../filing.service';
import type { ChangeKind, Gateway } from '../gateway';
import type { Job, JobControls } from '../job-runner';
import type { JobService } from '../job.service';
import type { RateService } from '../rate.service';
import type { ImportRequest } from './prepare-import';
import type { PreparedImport } from './prepare-reading';
import type { ImportPreview } from './preview-import';
import { basisOf, OUTDATED } from './replacement';
import type { ParsedRequest } from './uploads';

export interface Imported extends AddedRevision {
  readonly tables: readonly TableOrigin[];
  readonly warnings: readonly Notice[];
}

const MAX_ATTEMPTS = 3;

export class ImportService {
  constructor(
    private readonly gateway: Gateway,
    private readonly companies: CompanyService,
    private readonly filings: FilingService,
    private readonly assessments: AssessmentService,
    private readonly rates: RateService,
    private readonly jobs: JobService,
    private readonly runner: Runner,
  ) {}

  /** Parses a large request, and decodes the files in it. The caller gives up the bytes. */
  parseRequest(bytes: Uint8Array<ArrayBuffer>): Promise<ParsedRequest> {
    const ownsBuffer = bytes.length === bytes.buffer.byteLength;
    return this.runner.run('parseRequest', bytes, { transfer: ownsBuffer ? [bytes.buffer] : [] });
  }

  /** Reads, assesses and stores filings: all of them, or none. */
  async import(request: ImportRequest, { startedAfter, ...controls }: Partial<JobControls> = {}): Promise<Imported[]> {
    this.authorize(request);
    // A job was acknowledged before any deletion that followed, so it must not undo one.
    const deletions =
      startedAfter === undefined ? undefined : { afterId: startedAfter, kinds: ['deleteCompany' satisfies ChangeKind] };
    for (let attempt = 1; ; attempt += 1) {
      const prepared = await this.runner.run('prepareImport', request, this.withFetchers(controls));
      if (controls.signal?.aborted) refuse('CANCELLED', 'The import was canceled.');
      try {
        return await this.commit(
          'importFiling',
          await this.withLookalikes(prepared, ({ company }) => company.id),
          deletions,
        );
      } catch (error) {
        const isOutdated = error instanceof InputError && error.faults[0]?.code === OUTDATED;
        if (!isOutdated || attempt === MAX_ATTEMPTS) throw error;
      }
    }
  }

  async preview(request: ImportRequest, controls: Controls = {}): Promise<ImportPreview> {
    this.authorize(request);
    const preview = await this.runner.run('previewImport', request, this.withFetchers(controls));
    return { ...preview, filings: await this.withLookalikes(preview.filings, ({ company }) => company) };
  }

  async start(request: ImportRequest): Promise<Job> {
    this.authorize(request);
    const companiesOf = (imported: Imported[]): string[] => imported.map(({ revision }) => revision.companyId);
    return this.jobs.start('import', companiesOf, (controls) => this.import(request, controls));
  }

  /** Stores filings that have been assessed. */
  async commit(
    kind: 'importFiling' | 'saveWhatIf',
    prepared: readonly PreparedImport[],
    deletions?: LaterChanges,
  ): Promise<Imported[]> {
    const targets = prepared.map(({ revision: { companyId, asOf } }) => ({ companyId, asOf }));
    const based = prepared.map((one) => ({ ...one, basis: one.keptFrom && basisOf(one.keptFrom.revision) }));
    const added = await this.gateway.change({ kind, targets }, ({ revisions }, author) =>
      revisions.add(based, author, deletions),
    );
    const imported = added.map((outcome, index) => {
      const { tables = [], warnings = [], replacement } = prepared[index] ?? {};
      return { ...outcome, tables, warnings: replacement && outcome.isNew ? [replacement, ...warnings] : warnings };
    });

    // A filing that was assessed alone may lack prior years that are stored, which changes its caveats.
    const incomplete = imported.filter((_, index) => prepared[index]?.awaitsPriorYears);
    const completed = await this.assessments.whole(incomplete).catch((error: unknown) => {
      // The filings are stored, so a refusal here must not be reported as a refusal of the import.
      if (error instanceof InputError) return [];
      throw error;
    });
    incomplete.forEach((filing, index) => {
      const caveats = (completed[index] ?? filing).warnings.filter(isCaveat);
      filing.warnings = [...filing.warnings.filter((warning) => !isCaveat(warning)), ...caveats];
    });
    return imported;
  }

  /** The companies are not known until the files are read, so `commit` checks those. */
  private authorize({ files }: ImportRequest): void {
    this.gateway.authorize({ kind: 'importFiling' });
    authorizeFiles(this.gateway.access, files);
  }

  private async withLookalikes<T extends { readonly warnings: readonly Notice[] }>(
    filings: readonly T[],
    idOf: (filing: T) => string,
  ): Promise<T[]> {
    const notices = await this.companies.lookalikes(filings.map(idOf));
    return filings.map((filing, at) =>
      notices[at] ? { ...filing, warnings: [notices[at], ...filing.warnings] } : filing,
    );
  }

  private withFetchers(controls: Controls): Controls {
    return { ...controls, ...this.filings.lookups, rateDays: () => this.rates.days() };
  }
}

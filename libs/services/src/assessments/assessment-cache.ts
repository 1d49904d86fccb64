import { type Assessment, BUILT_IN_RULES } from '@ballast/capital';
import type { RuleSet } from '@ballast/core';
import type { AssessmentRows, Revision, StoredValue, StoredValues } from '@ballast/store';
import { LRUCache } from 'lru-cache';
import { portable } from '../compute/portable';
import type { Runner } from '../compute/tasks';
import { MAX_CACHED_BYTES, unpackedSize } from '../documents';
import type { FilingService } from '../filing.service';
import type { Gateway } from '../gateway';
import type { RuleSetService } from '../rule-set.service';
import { assessmentId, assessmentOf, storedValueOf } from './assessment-rows';

export interface AssessmentRequest {
  readonly revision: Revision;
  /** The rules in force on the revision's date by default. */
  readonly rules?: string | null;
  /** Prior years' filings count only if they had been imported by then. */
  readonly knownAt?: string | null;
}

export interface Values {
  readonly rules: string;
  readonly byKey: StoredValues;
}

/** Assessments that were read recently. One never changes under its id. */
export type AssessmentMemory = LRUCache<string, Assessment>;

export const assessmentMemory = (): AssessmentMemory => new LRUCache({ maxSize: MAX_CACHED_BYTES });

/** The assessment that a request means. */
interface Target {
  readonly id: string;
  readonly revision: Revision;
  readonly rules: RuleSet;
}

// A trend asks for thousands, and each id is a digest.
const knownTargets = new WeakMap<Revision, Target>();

function targetOf(revision: Revision, rules: RuleSet): Target {
  const known = knownTargets.get(revision);
  if (known?.rules === rules) return known;
  const target = { id: assessmentId(revision.id, rules), revision, rules };
  if (BUILT_IN_RULES.has(rules.id)) knownTargets.set(revision, target);
  return target;
}

export function valuesOf({ rules, graph }: Assessment, keys: readonly string[]): Values {
  const byKey = new Map<string, StoredValue>();
  for (const key of keys) {
    const figure = graph.figure(key);
    if (figure) byKey.set(key, storedValueOf(figure));
  }
  return { rules, byKey };
}

function resultFor<T>(results: ReadonlyMap<string, T>, { id }: Target): T {
  const result = results.get(id);
  if (result === undefined) throw new Error(`Assessment ${id} was neither found nor derived.`);
  return result;
}

/** Serves each revision's assessment without prior years: the stored one, or one that is derived and stored now. */
export class AssessmentCache {
  constructor(
    private readonly gateway: Gateway,
    private readonly filings: FilingService,
    private readonly ruleSets: RuleSetService,
    private readonly runner: Runner,
    private readonly memory: AssessmentMemory,
  ) {}

  async whole(requests: readonly AssessmentRequest[]): Promise<Assessment[]> {
    const targets = await this.targetsOf(requests);
    const results = await this.readWhole(targets.map(({ id }) => id));
    await this.deriveAbsent(targets, results, (assessment) => assessment);
    return targets.map((target) => resultFor(results, target));
  }

  /** Only for the figures directly on a model or a page, which are stored as rows. */
  async pageValues(requests: readonly AssessmentRequest[], keys: readonly string[]): Promise<Values[]> {
    const targets = await this.targetsOf(requests);
    const ids = targets.map(({ id }) => id);
    const { assessments } = await this.gateway.read();
    const results = await assessments.values(ids, keys);
    await this.deriveAbsent(targets, results, (assessment) => valuesOf(assessment, keys).byKey);
    return targets.map((target) => ({ rules: target.rules.id, byKey: resultFor(results, target) }));
  }

  /** Makes and stores an assessment that the database lacks. */
  async derive(request: AssessmentRequest): Promise<void> {
    await this.deriveAbsent(await this.targetsOf([request]), new Map(), () => undefined);
  }

  private async targetsOf(requests: readonly AssessmentRequest[]): Promise<Target[]> {
    for (const { revision } of requests) this.gateway.access.requireRead(revision.companyId);
    const book = await this.ruleSets.bookFor(requests.map(({ rules }) => rules));
    return requests.map(({ revision, rules }) => targetOf(revision, book.choose(revision.asOf, rules)));
  }

  private async readWhole(ids: readonly string[]): Promise<Map<string, Assessment>> {
    const found = new Map<string, Assessment>();
    for (const id of ids) {
      const assessment = this.memory.get(id);
      if (assessment) found.set(id, assessment);
    }
    const { assessments } = await this.gateway.read();
    for (const row of await assessments.find(ids.filter((id) => !found.has(id)))) {
      const assessment = assessmentOf(row);
      found.set(row.id, assessment);
      this.memory.set(row.id, assessment, { size: unpackedSize(row.document) });
    }
    return found;
  }

  /** Adds to `results` what `keep` takes from each assessment that they lack. */
  private async deriveAbsent<T>(
    targets: readonly Target[],
    results: Map<string, T>,
    keep: (assessment: Assessment) => T,
  ): Promise<void> {
    const absent = new Map<string, Target>();
    for (const target of targets) if (!results.has(target.id)) absent.set(target.id, target);
    if (absent.size === 0) return;

    const documentOf = await this.filings.documents([...absent.values()].map(({ revision }) => revision));
    const rows: AssessmentRows[] = [];
    for (const { id, revision, rules } of absent.values()) {
      const input = { id, revisionId: revision.id, document: documentOf(revision.id), rules: portable(rules) };
      const derived = await this.runner.run('derive', input);
      results.set(id, keep(assessmentOf(derived.assessment)));
      rows.push(derived);
    }
    const { assessments } = await this.gateway.read();
    await assessments.save(rows);
  }
}

import { type Assessment, BUILT_IN_RULES } from '@ballast/capital';
import type { RuleSet } from '@ballast/core';
import type { AssessmentRows, Revision, StoredAssessment, StoredValue, StoredValues } from '@ballast/store';
import { LRUCache } from 'lru-cache';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { portable } from '../compute/portable';
import type { Runner } from '../compute/tasks';
import { unpackedSize } from '../documents';
import type { FilingService } from '../filing.service';
import type { Gateway } from '../gateway';
import type { RuleSetService } from '../rule-set.service';
import { assessmentId, storedValueOf, unpackedAssessment } from './assessment-rows';
import type { DerivedAssessments } from './derived-assessments';
import { assessmentOfParts, sizeOfParts } from './display-parts';

/** Of JSON. A larger assessment is kept alone. */
const MAX_CACHED_BYTES = 40e6;
/** A graph of every model is smaller than this, unless it has grown with its book. */
const MAX_BYTES_UNPACKED_HERE = 2e6;
const DERIVATIONS_PER_BATCH = 50;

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

/** What a process remembers of assessments. One never changes under its id. */
export interface AssessmentMemory {
  readonly unpacked: LRUCache<string, Assessment>;
  readonly derived: DerivedAssessments;
}

export const assessmentMemory = (derived: DerivedAssessments): AssessmentMemory => ({
  unpacked: new LRUCache({ maxSize: MAX_CACHED_BYTES }),
  derived,
});

/** The assessment that a request means. */
export interface Target {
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

const pageValuesOf = ({ figures }: AssessmentRows, keys: readonly string[]): StoredValues =>
  new Map(figures.filter(({ key }) => keys.includes(key)).map(({ key, ...value }) => [key, value]));

function resultFor<T>(results: ReadonlyMap<string, T>, { id }: Target): T {
  const result = results.get(id);
  if (result === undefined) throw new Error(`Assessment ${id} was neither found nor derived.`);
  return result;
}

/** Serves each revision's assessment without prior years: the stored one, or one that is derived now. */
export class AssessmentCache {
  constructor(
    private readonly gateway: Gateway,
    private readonly filings: FilingService,
    private readonly ruleSets: RuleSetService,
    private readonly runner: Runner,
    private readonly memory: AssessmentMemory,
  ) {}

  /** For showing. An analysis of holdings must read the graph on a worker, as a large one has no criteria here. */
  async whole(targets: readonly Target[]): Promise<Assessment[]> {
    const results = new Map<string, Assessment>();
    const toRead = new Set<string>();
    for (const { id } of targets) {
      const assessment = this.memory.unpacked.get(id);
      if (assessment) results.set(id, assessment);
      else toRead.add(id);
    }
    const { assessments } = await this.gateway.read();
    for (const stored of await assessments.find([...toRead])) results.set(stored.id, await this.unpack(stored));
    await this.deriveAbsent(targets, results, ({ assessment }) => this.unpack(assessment));
    return targets.map((target) => resultFor(results, target));
  }

  /** Only for the figures directly on a model or a page, which are stored as rows. */
  async pageValues(requests: readonly AssessmentRequest[], keys: readonly string[]): Promise<Values[]> {
    const targets = await this.targetsOf(requests);
    const ids = targets.map(({ id }) => id);
    const { assessments } = await this.gateway.read();
    const results = await assessments.values(ids, keys);
    await this.deriveAbsent(targets, results, (rows) => pageValuesOf(rows, keys));
    return targets.map((target) => ({ rules: target.rules.id, byKey: resultFor(results, target) }));
  }

  /** An assessment for a worker, still packed. */
  async document(id: string): Promise<Uint8Array | undefined> {
    const derived = this.memory.derived.get(id);
    if (derived) return derived.assessment.document;
    const { assessments } = await this.gateway.read();
    const [stored] = await assessments.find([id]);
    return stored?.document;
  }

  /** Makes an assessment that the database lacks, and waits until it is stored. */
  async store(request: AssessmentRequest): Promise<void> {
    const { assessments } = await this.gateway.read();
    for (const target of await this.targetsOf([request])) await assessments.save([await this.derive(target)]);
  }

  async targetsOf(requests: readonly AssessmentRequest[]): Promise<Target[]> {
    for (const { revision } of requests) this.gateway.access.requireRead(revision.companyId);
    const book = await this.ruleSets.bookFor(requests.map(({ rules }) => rules));
    return requests.map(({ revision, rules }) => targetOf(revision, book.choose(revision.asOf, rules)));
  }

  private async unpack({ id, rules, document }: StoredAssessment): Promise<Assessment> {
    // Other requests get a turn between the filings of a long list.
    await nextTurn();
    const known = this.memory.unpacked.get(id);
    if (known) return known;
    const size = unpackedSize(document);
    if (size <= MAX_BYTES_UNPACKED_HERE) return this.remember(id, unpackedAssessment(rules, document), size);
    const parts = await this.runner.run('displayParts', document);
    return this.remember(id, await assessmentOfParts(rules, parts), sizeOfParts(parts));
  }

  private remember(id: string, assessment: Assessment, size: number): Assessment {
    this.memory.unpacked.set(id, assessment, { size: Math.min(size, MAX_CACHED_BYTES) });
    return assessment;
  }

  private derive({ id, revision, rules }: Target, document?: Uint8Array, onStart?: () => void) {
    const input = { id, revisionId: revision.id, document, rules: portable(rules) };
    return this.runner.run('derive', input, { ...this.filings.forTasks(revision), onStart });
  }

  /** Adds to `results` what `keep` takes from each assessment that they lack. It does not wait for them to be saved. */
  private async deriveAbsent<T>(
    targets: readonly Target[],
    results: Map<string, T>,
    keep: (rows: AssessmentRows) => T | Promise<T>,
  ): Promise<void> {
    const { derived } = this.memory;
    const absent = new Map<string, Target>();
    for (const target of targets) {
      if (results.has(target.id)) continue;
      const rows = derived.get(target.id);
      if (rows) results.set(target.id, await keep(rows));
      else absent.set(target.id, target);
    }

    const remaining = [...absent.values()];
    while (remaining.length > 0) {
      const batch = remaining.splice(0, DERIVATIONS_PER_BATCH);
      const documents = await this.filings.smallDocuments(batch.map(({ revision }) => revision));
      try {
        for (const target of batch) {
          const rows = await derived.obtain(target.id, this.gateway.access.name, (onStart) =>
            this.derive(target, documents.get(target.revision.id), onStart),
          );
          results.set(target.id, await keep(rows));
          // In a command, saving goes on only in such pauses.
          await nextTurn();
        }
      } finally {
        derived.saveSoon();
      }
    }
  }
}

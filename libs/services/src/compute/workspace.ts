// What a thread that runs tasks keeps between them. It is found only by ids that a request has just read from the
// database, so nothing deleted is served.
import type { Case, Listing } from '@ballast/analysis';
import { assess, type Assessment, type Reading } from '@ballast/capital';
import type { RuleSet } from '@ballast/core';
import { LRUCache } from 'lru-cache';
import { unpackedAssessment } from '../assessments/assessment-rows';
import { digest, unpackedSize, unpackReading } from '../documents';
import { rulesOf } from './portable';
import { completed, isStored, type StoredCase, type Subject } from './subject';
import type { Tools } from './tools';

/** Of JSON. A book's columns and totals take about as much, and up to four times that once each holding has been priced. */
const MAX_BOOK_BYTES = 100e6;
const MAX_ASSESSMENT_BYTES = 40e6;
const MAX_FILINGS = 16;
const MAX_LISTS = 8;
const MAX_LIST_ROWS = 500_000;
const EXPIRY = { ttl: 600_000, ttlAutopurge: true, updateAgeOnGet: true };

const books = new LRUCache<string, Reading>({ max: MAX_FILINGS, maxSize: MAX_BOOK_BYTES, ...EXPIRY });
const assessments = new LRUCache<string, Assessment>({ max: MAX_FILINGS, maxSize: MAX_ASSESSMENT_BYTES, ...EXPIRY });
const lists = new LRUCache<string, Listing<unknown>>({ max: MAX_LISTS, maxSize: MAX_LIST_ROWS, ...EXPIRY });

/** An item larger than the whole cache is kept alone, since it is the costliest to make again. */
function keep<T extends object>(cache: LRUCache<string, T>, id: string, item: T, size: number): T {
  cache.set(id, item, { size: Math.min(Math.max(size, 1), cache.maxSize) });
  return item;
}

export async function storedReading(revisionId: string, { revisionDocument }: Tools): Promise<Reading> {
  const known = books.get(revisionId);
  if (known) return known;
  if (!revisionDocument) throw new Error('A task on a stored filing needs the means to fetch it.');
  const document = await revisionDocument(revisionId);
  return keep(books, revisionId, unpackReading(document), unpackedSize(document));
}

export const readingOf = async (subject: Subject, tools: Tools): Promise<Reading> =>
  isStored(subject) ? storedReading(subject.revision.id, tools) : subject.reading;

/** With the warnings of reading the filing, as it is stored. */
export function assessReading({ filing, warnings }: Reading, rules: RuleSet): Assessment {
  const assessment = assess(filing, rules);
  return { ...assessment, warnings: [...warnings, ...assessment.warnings] };
}

async function storedAssessment({ assessmentId, revision, rules }: StoredCase, tools: Tools): Promise<Assessment> {
  const known = assessments.get(assessmentId);
  if (known) return known;
  const document = await tools.assessmentDocument?.(assessmentId);
  // It could not be saved, and has since been dropped from memory.
  if (!document) return assessReading(await storedReading(revision.id, tools), rulesOf(rules));
  const assessment = unpackedAssessment(typeof rules === 'string' ? rules : rules.id, document);
  return keep(assessments, assessmentId, assessment, unpackedSize(document));
}

export async function assessmentOf(subject: Subject, tools: Tools): Promise<Assessment> {
  return isStored(subject) ? completed(await storedAssessment(subject, tools), subject) : subject.assessment;
}

export async function caseOf(subject: Subject, tools: Tools): Promise<Case> {
  if (!isStored(subject)) return subject;
  const reading = await readingOf(subject, tools);
  return {
    filing: reading.filing,
    rules: rulesOf(subject.rules),
    assessment: await assessmentOf(subject, tools),
    reassess: (variant, rules) => Promise.resolve(completed(assess(variant, rules), subject)),
  };
}

/** A sorted list, kept so that its later pages cost little. `question` is all that decides it besides the subject. */
export async function listOf<T>(
  subject: Subject,
  question: readonly string[],
  make: () => Promise<Listing<T>>,
): Promise<Listing<T>> {
  if (!isStored(subject)) return make();
  const id = digest([subject.assessmentId, subject.priors, question]);
  const known = lists.get(id) as Listing<T> | undefined;
  if (known) return known;
  const list = await make();
  keep(lists, id, list, list.length);
  return list;
}

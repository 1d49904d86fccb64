import type { Filing, Reading } from '@ballast/capital';
import { counted, firstFew, grouped, type IsoDate, type Notice, refuse, totalOf } from '@ballast/core';
import { isFilingDocument } from '@ballast/filing';
import type { NewRevision, Revision } from '@ballast/store';
import type { Tools } from '../compute/tools';
import { unpack } from '../documents';

/** What a saved what-if has in place of a file name. */
export const WHAT_IF_FILE = 'what-if';

/** The filing that an import follows. */
export interface Earlier {
  readonly revision: Revision;
  readonly filing: Filing;
}

export async function earlierFiling(
  company: string | undefined,
  asOf: IsoDate | undefined,
  tools: Tools,
): Promise<Earlier | undefined> {
  const stored = company && asOf ? await tools.latestFiling?.(JSON.stringify([company.trim(), asOf])) : undefined;
  return stored && { revision: stored.revision, filing: (unpack(stored.document) as Reading).filing };
}

/** The inputs of a filing other than its holdings, such as naic.capital. */
function inputsOf({ format, company, asOf, holdings, fromHistory, ...sections }: Filing): string[] {
  return Object.entries(sections).flatMap(([key, value]) => {
    const members = typeof value === 'object' && !Array.isArray(value) ? Object.keys(value) : [];
    return members.length ? members.map((member) => `${key}.${member}`) : key;
  });
}

function bookOf({ holdings = [] }: Filing): string {
  const total = totalOf(holdings.map(({ carryingValue = '0' }) => carryingValue));
  return `${counted(holdings.length, 'holding')} carried at $${grouped(total.toFixed(0))}`;
}

/** Says what an import replaces, keeps and drops. */
export function replacementOf({ revision, filing: before }: Earlier, after: Filing, keepsInputs: boolean): Notice {
  const [had, has] = [inputsOf(before), inputsOf(after)];
  const [kept, dropped] = [had.filter((input) => has.includes(input)), had.filter((input) => !has.includes(input))];
  const holdings = `${bookOf(before)} with ${bookOf(after)}`;
  const listed = (inputs: readonly string[]): string => firstFew(inputs, 12);
  if (keepsInputs) {
    const message = `This replaces the ${holdings}, and keeps the rest of revision ${revision.number}`;
    if (!kept.length)
      return {
        code: 'HOLDINGS_REPLACED',
        message: `This replaces revision ${revision.number}’s ${holdings}. It had no other inputs.`,
      };
    return {
      code: 'HOLDINGS_REPLACED',
      message: `${message}: ${listed(kept)}.`,
      remedy: { purpose: 'To drop those', option: 'replace' },
    };
  }
  const lost = dropped.length ? ` It no longer has ${listed(dropped)}.` : '';
  return {
    code: dropped.length ? 'INPUTS_DROPPED' : 'FILING_REPLACED',
    message: `This replaces all of revision ${revision.number}: ${holdings}.${lost}`,
  };
}

export const OUTDATED = 'FILING_CHANGED';

/** Holdings files leave the other inputs alone, so only a whole filing or a deletion can outdate those that were kept. */
export function basisOf(seen: Revision | undefined): NonNullable<NewRevision['basis']> {
  const isWhole = ({ file }: Revision): boolean => isFilingDocument(file) || file === WHAT_IF_FILE;
  return {
    latestId: seen?.id,
    check(revisions) {
      const isGone = seen && !revisions.some(({ id }) => id === seen.id);
      if (isGone || revisions.some((revision) => revision.number > (seen?.number ?? 0) && isWhole(revision)))
        refuse(OUTDATED, 'The filing kept changing while these holdings were read. Nothing was stored; try again.');
    },
  };
}

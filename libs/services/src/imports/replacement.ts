import type { Filing, Reading } from '@ballast/capital';
import {
  counted,
  type Decimal,
  dollars,
  firstFew,
  InputError,
  type IsoDate,
  type Notice,
  refuse,
  ZERO,
} from '@ballast/core';
import { isWholeFiling } from '@ballast/filing';
import type { NewRevision, Revision } from '@ballast/store';
import { SCALES } from '@ballast/tables';
import type { Tools } from '../compute/tools';
import { unpackReading } from '../documents';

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
  return stored && { revision: stored.revision, filing: unpackReading(stored.document).filing };
}

/** The inputs of a filing other than its holdings, such as naic.capital. */
function inputsOf({ format, company, asOf, holdings, fromHistory, sources, ...sections }: Filing): string[] {
  return Object.entries(sections).flatMap(([key, value]) => {
    const members = typeof value === 'object' && !Array.isArray(value) ? Object.keys(value) : [];
    return members.length ? members.map((member) => `${key}.${member}`) : key;
  });
}

const carried = ({ holdings }: Filing): Decimal => holdings?.carryingValue ?? ZERO;

const bookOf = (filing: Filing): string =>
  `${counted(filing.holdings?.length ?? 0, 'holding')} carried at ${dollars(carried(filing))}`;

/** A filing in thousands gives its unit to the holdings file that it names. On its own, that file reads as dollars. */
export function checkUnit({ filing: before }: Earlier, { file, filing: after }: Reading): void {
  const [had, has] = [before.holdings?.length ?? 0, after.holdings?.length ?? 0];
  if (!inputsOf(before).length || Math.min(had, has) < 2 || Math.abs(had - has) * 4 > had) return;
  const isNear = (scale: number): boolean => carried(after).times(scale).div(carried(before)).minus(1).abs().lte(0.25);
  const unit = (['thousands', 'millions'] as const).find((name) => isNear(SCALES[name]));
  if (!unit) return;
  refuse('AMBIGUOUS_UNIT', `This would replace ${bookOf(before)} with ${bookOf(after)}, so it may be in ${unit}.`, {
    file,
    remedy: { purpose: 'To state the unit', option: 'amountsIn', values: [unit, 'dollars'] },
  });
}

/** A fault in an input that is kept lies in the stored filing, and not in the holdings file. */
export function withKeptInputsNamed(error: unknown, { revision, filing }: Earlier): unknown {
  if (!(error instanceof InputError)) return error;
  const kept = inputsOf(filing);
  const remedy = {
    purpose: 'Import the whole filing instead. Or, to drop its other inputs',
    option: 'replace',
  } as const;
  return new InputError(
    error.faults.map((fault) => {
      const { code, message, column = '' } = fault;
      const isKept = kept.some((input) => input.includes('.') && `${column}.`.startsWith(`${input}.`));
      return isKept
        ? {
            code,
            column,
            remedy,
            message: `This input of revision ${revision.number} does not fit the new holdings. ${message}`,
          }
        : fault;
    }),
  );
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
  const isWhole = ({ file }: Revision): boolean => isWholeFiling(file) || file === WHAT_IF_FILE;
  return {
    latestId: seen?.id,
    check(revisions) {
      const isGone = seen && !revisions.some(({ id }) => id === seen.id);
      if (isGone || revisions.some((revision) => revision.number > (seen?.number ?? 0) && isWhole(revision)))
        refuse(OUTDATED, 'The filing kept changing while these holdings were read. Nothing was stored; try again.');
    },
  };
}

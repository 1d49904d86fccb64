import { type Exposure, type Holding, nameOf, Portfolio } from '@ballast/book';
import { counted, type Decimal, firstFew, groupBy, type Notice, ZERO } from '@ballast/core';
import type { EnteredPage } from '../schema/naic.schema';
import { filingPath } from '../schema/paths';

/** Holdings that have the same charge. */
interface Candidates {
  readonly held: Portfolio;
  /** Exposures are added up within a family, by issuer. */
  readonly family: string;
  /** The extra charge for each dollar, which breaks ties. */
  readonly rate: Decimal;
}

interface Largest {
  readonly chosen: readonly { readonly issuerKey: string; readonly family: string }[];
  /** Why the choice cannot be made. */
  readonly reasonMissing?: string;
}

/** The name of the issuer of these holdings, or else of the one that sorts first. */
export const issuerName = (holdings: readonly Holding[]): string =>
  holdings[0]?.issuerName ?? holdings.map(nameOf).sort()[0] ?? '';

/** The largest exposures, and any that tie with the last of them. */
function leaders(held: readonly Portfolio[], count: number): Exposure[] {
  const found: Exposure[] = [];
  for (const exposure of Portfolio.exposures(held).largestFirst()) {
    if (found[count - 1]?.size.gt(exposure.size)) break;
    found.push(exposure);
  }
  return found;
}

const idOf = ({ family, issuerKey }: Largest['chosen'][number]): string => `${family} ${issuerKey}`;

function chargesOf(candidates: readonly Candidates[], issuerKeys: ReadonlySet<string>): Map<string, Decimal> {
  const charges = new Map<string, Decimal>();
  for (const { held, family, rate } of candidates) {
    for (const { issuerKey = '', carryingValue = '0' } of held.where({ issuerKey: [...issuerKeys] }).holdings) {
      const id = idOf({ family, issuerKey });
      charges.set(id, rate.times(carryingValue).plus(charges.get(id) ?? ZERO));
    }
  }
  return charges;
}

/** Chooses the largest exposures by carrying value. There is no result if a holding without an issuer could be among them. */
export function largestExposures(
  candidates: readonly Candidates[],
  count: number,
  page: string,
  entry: EnteredPage,
  warn: (notice: Notice) => void,
): Largest {
  if (candidates.some(({ held }) => held.tally().blanks))
    return { chosen: [], reasonMissing: `${page} needs the carrying value of every holding.` };
  const withoutIssuer = candidates
    .flatMap(({ held }) => held.where({ issuerKey: [null] }).holdings)
    .filter(({ carryingValue }) => carryingValue !== '0');

  const exposures = [...groupBy(candidates, ({ family }) => family)]
    .flatMap(([family, own]) =>
      leaders(
        own.map(({ held }) => held),
        count,
      ).map((exposure) => ({ ...exposure, family })),
    )
    .sort((a, b) => b.size.comparedTo(a.size));
  const smallest = exposures[count - 1]?.size ?? ZERO;
  const contenders = exposures.filter(({ size }) => size.gte(smallest));
  const isTied = new Set(contenders.map(({ size }) => size.toFixed())).size < contenders.length;
  const charges = isTied ? chargesOf(candidates, new Set(contenders.map(({ issuerKey }) => issuerKey))) : undefined;
  const chosen = contenders
    .map((exposure) => ({ ...exposure, id: idOf(exposure), charge: charges?.get(idOf(exposure)) ?? ZERO }))
    .sort((a, b) => b.size.comparedTo(a.size) || b.charge.comparedTo(a.charge) || (a.id < b.id ? -1 : 1))
    .slice(0, count);

  if (withoutIssuer.some(({ carryingValue = '0' }) => smallest.lt(carryingValue))) {
    return {
      chosen,
      reasonMissing: `${page} needs the issuers of the largest holdings. Name them, or enter ${filingPath(`entered.${entry}`)}.`,
    };
  }
  if (withoutIssuer.length) {
    warn({
      code: 'ISSUERS_UNKNOWN',
      message: `${page} excludes ${counted(withoutIssuer.length, 'smaller holding')} without an issuer: ${firstFew(withoutIssuer.map(nameOf))}.`,
    });
  }
  return { chosen };
}

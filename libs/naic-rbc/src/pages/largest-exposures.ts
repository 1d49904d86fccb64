import { type Holding, nameOf } from '@ballast/book';
import { counted, type Decimal, type DecimalText, firstFew, type Notice, totalOf, ZERO } from '@ballast/core';
import type { EnteredPage } from '../schema/naic.schema';
import { filingPath } from '../schema/paths';

/** Holdings that have the same charge. */
interface Candidates {
  readonly holdings: readonly Holding[];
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

/** The size of the given rank among those above zero, or zero if there are too few. This avoids sorting every issuer. */
function sizeAt(rank: number, exposures: readonly { readonly size: Decimal }[]): Decimal {
  let largest: Decimal[] = [];
  for (const { size } of exposures) {
    const cutoff = largest[rank - 1] ?? ZERO;
    if (size.gt(cutoff)) largest = [...largest, size].sort((a, b) => b.comparedTo(a)).slice(0, rank);
  }
  return largest[rank - 1] ?? ZERO;
}

const idOf = ({ family, issuerKey }: Largest['chosen'][number]): string => `${family} ${issuerKey}`;

function chargesOf(candidates: readonly Candidates[], issuerKeys: ReadonlySet<string>): Map<string, Decimal> {
  const charges = new Map<string, Decimal>();
  for (const { holdings, family, rate } of candidates) {
    for (const { issuerKey = '', carryingValue = '0' } of holdings) {
      if (!issuerKeys.has(issuerKey)) continue;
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
  const amountsByFamily = new Map<string, Map<string, DecimalText[]>>();
  const withoutIssuer: Holding[] = [];
  for (const { holdings, family } of candidates) {
    const byIssuer = amountsByFamily.get(family) ?? new Map<string, DecimalText[]>();
    amountsByFamily.set(family, byIssuer);
    for (const holding of holdings) {
      const { issuerKey, carryingValue } = holding;
      if (carryingValue === undefined)
        return { chosen: [], reasonMissing: `${page} needs the carrying value of every holding.` };
      if (issuerKey) {
        const amounts = byIssuer.get(issuerKey);
        if (amounts) amounts.push(carryingValue);
        else byIssuer.set(issuerKey, [carryingValue]);
      } else if (carryingValue !== '0') withoutIssuer.push(holding);
    }
  }

  const exposures = [...amountsByFamily].flatMap(([family, byIssuer]) =>
    Array.from(byIssuer, ([issuerKey, amounts]) => ({ family, issuerKey, size: totalOf(amounts) })),
  );
  const smallest = sizeAt(count, exposures);
  const contenders = exposures.filter(({ size }) => size.gte(smallest) && size.gt(ZERO));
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

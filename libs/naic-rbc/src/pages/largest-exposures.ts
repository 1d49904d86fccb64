import { counted, type Decimal, firstFew, type Holding, nameOf, type Notice, ZERO } from '@ballast/core';

export interface Candidate {
  readonly holding: Holding;
  /** Exposures are added up within a family, by issuer. */
  readonly family: string;
  /** The extra charge for each dollar, which settles a tie. */
  readonly rate: Decimal;
}

export interface Largest {
  readonly chosen: readonly { readonly issuerKey: string; readonly family: string }[];
  /** Why the choice cannot be made. */
  readonly doubt?: string;
}

/** The least name that the holdings give their issuer, so that the order of rows does not matter. */
export function issuerName(holdings: readonly Holding[]): string {
  const least = (name: (holding: Holding) => string | undefined): string | undefined =>
    holdings.flatMap((holding) => name(holding) ?? []).sort()[0];
  return least(({ issuer }) => issuer) ?? least(({ description }) => description) ?? least(nameOf) ?? '';
}

/** Chooses the largest exposures by carrying value. Holdings without an issuer spoil the choice if one could be among them. */
export function largestExposures(
  candidates: readonly Candidate[],
  count: number,
  page: string,
  entry: string,
  warn: (notice: Notice) => void,
): Largest {
  const exposures = new Map<
    string,
    { id: string; issuerKey: string; family: string; size: Decimal; members: Candidate[] }
  >();
  const anonymous: Holding[] = [];
  for (const candidate of candidates) {
    const { holding, family } = candidate;
    const { issuerKey, carryingValue } = holding;
    if (carryingValue === undefined) return { chosen: [], doubt: `${page} needs the carrying value of every holding.` };
    if (!issuerKey) {
      if (carryingValue !== '0') anonymous.push(holding);
      continue;
    }
    const id = `${family} ${issuerKey}`;
    const exposure = exposures.get(id) ?? { id, issuerKey, family, size: ZERO, members: [] };
    exposure.size = exposure.size.plus(carryingValue);
    exposure.members.push(candidate);
    exposures.set(id, exposure);
  }

  const bySize = [...exposures.values()].filter(({ size }) => size.gt(0)).sort((a, b) => b.size.comparedTo(a.size));
  const smallest = bySize[count - 1]?.size ?? ZERO;
  const chosen = bySize
    .filter(({ size }) => size.gte(smallest))
    .map((exposure) => ({
      ...exposure,
      charge: exposure.members.reduce(
        (total, { holding, rate }) => total.plus(rate.times(holding.carryingValue ?? 0)),
        ZERO,
      ),
    }))
    .sort((a, b) => b.size.comparedTo(a.size) || b.charge.comparedTo(a.charge) || (a.id < b.id ? -1 : 1))
    .slice(0, count);

  if (anonymous.some(({ carryingValue = '0' }) => smallest.lt(carryingValue))) {
    return {
      chosen,
      doubt: `${page} needs the issuers of the largest holdings. Name them, or enter naic.entered.${entry}.`,
    };
  }
  if (anonymous.length) {
    warn({
      code: 'ISSUERS_UNKNOWN',
      message: `${page} leaves out ${counted(anonymous.length, 'smaller holding')} without an issuer: ${firstFew(anonymous.map(nameOf))}.`,
    });
  }
  return { chosen };
}

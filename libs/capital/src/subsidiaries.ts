import { Decimal, type DecimalText, type Notice, totalOf } from '@ballast/core';
import { assess } from './assess';
import type { Filing, Reading } from './filing';

type Affiliate = NonNullable<NonNullable<Filing['naic']>['affiliates']>[number];

/** A subsidiary's filing for its parent's date, and how a note cites it. */
export interface StoredSubsidiary {
  readonly filing: Filing;
  readonly source: string;
}

/** The affiliates whose amounts are to come from their own filings. */
export const subsidiariesOf = ({ naic }: Filing): (Affiliate & { company: string })[] =>
  (naic?.affiliates ?? []).filter(
    (one): one is Affiliate & { company: string } => one.company !== undefined && one.rbc === undefined,
  );

/** What a parent takes, or why it cannot. */
function amountsOf({ filing }: StoredSubsidiary) {
  const { graph } = assess(filing);
  const value = (key: string): DecimalText | undefined => graph.figure(key)?.value ?? undefined;
  const whole = (...terms: (DecimalText | undefined)[]): DecimalText | undefined =>
    terms.every((term) => term !== undefined) ? Decimal.max(totalOf(terms).round(), 0).toFixed() : undefined;
  const [control, risk] = [value('naic.authorizedControlLevel'), value('naic.covariance.operationalRisk')];
  const naic = {
    // The control level is half of the RBC, which includes operational risk.
    rbc: whole(control, control, new Decimal(risk ?? 0).negated().toFixed()),
    c4a: whole(value('naic.c4a.afterTax'), value('naic.covariance.subsidiariesC4a')),
    assetValuationReserve: whole(value('naic.capital.assetValuationReserve'), value('naic.capital.subsidiariesAvr')),
    dividendLiability: filing.naic?.capital?.dividendLiability,
  };
  if (!naic.rbc || !naic.assetValuationReserve) return undefined;
  return {
    naic,
    surplus: filing.naic?.capital?.capitalAndSurplus,
    requiredCapital: whole(value('spLife.bbb.requiredCapital')),
  };
}

type Amounts = ReturnType<typeof amountsOf>;

/** A statement gives only the total. Each subsidiary that is known takes its own surplus, and the others share the rest. */
function carryingValues(rows: readonly Affiliate[], amounts: readonly Amounts[]): Decimal[] {
  const total = totalOf(rows.map(({ carryingValue }) => carryingValue));
  const owned = rows.map(({ ownershipPercent = '100' }, at) => {
    const surplus = amounts[at]?.surplus;
    return surplus === undefined ? undefined : Decimal.max(surplus, 0).times(ownershipPercent).dividedBy(100);
  });
  const known = totalOf(owned.filter((one) => one !== undefined));
  const unknown = owned.filter((one) => !one).length;
  if (known.isZero()) return rows.map(({ carryingValue }) => new Decimal(carryingValue));
  const scale = unknown && known.lt(total) ? 1 : total.dividedBy(known);
  const shares = owned.map((one) => (one?.times(scale) ?? total.minus(known.times(scale)).dividedBy(unknown)).trunc());
  const rest = total.minus(totalOf(shares));
  return shares.map((share, at) => (at ? share : share.plus(rest)));
}

/** The filing with its life subsidiaries' RBC and reserves. A subsidiary that `find` does not give is left without a value. */
export async function withSubsidiaries(
  reading: Reading,
  find: (subsidiary: { company: string; name: string }) => Promise<StoredSubsidiary | undefined>,
): Promise<Reading> {
  const { filing } = reading;
  const { naic, spLife, sources = [] } = filing;
  const rows = subsidiariesOf(filing);
  if (!naic?.affiliates || !rows.length) return reading;
  const stored: (StoredSubsidiary | undefined)[] = [];
  for (const row of rows) stored.push(await find(row));
  const amounts = stored.map((one) => one && amountsOf(one));

  const pathOf = (row: Affiliate): string => `naic.affiliates.${String(naic.affiliates?.indexOf(row))}`;
  const isSplit = rows.every((row) =>
    sources.some(({ input, value }) => input === `${pathOf(row)}.carryingValue` && value === row.carryingValue),
  );
  const carried = isSplit ? carryingValues(rows, amounts).map((value) => value.toFixed()) : [];
  const cited = new Map(sources.map((one) => [one.input, one]));

  /** What the filing states stays. */
  function filled<T extends { carryingValue: string }>(
    row: T,
    path: string,
    at: number,
    taken: Record<string, string | undefined> = {},
  ): T {
    const added = Object.entries(taken).filter(([key, value]) => value !== undefined && !(key in row));
    for (const [key, value] of added)
      cited.set(`${path}.${key}`, { input: `${path}.${key}`, value, source: stored[at]?.source ?? '' });
    const [carryingValue = row.carryingValue, citation] = [carried[at], cited.get(`${path}.carryingValue`)];
    if (citation && isSplit) cited.set(citation.input, { ...citation, value: carryingValue });
    return { ...row, ...Object.fromEntries(added), carryingValue };
  }
  const affiliates = naic.affiliates.map((row) => {
    const at = rows.findIndex((one) => one === row);
    return at < 0 ? row : filled(row, pathOf(row), at, amounts[at]?.naic);
  });
  const ofSpLife = spLife?.affiliates?.map((row, position) => {
    const at = rows.findIndex(({ company }) => company === row.company);
    return at < 0
      ? row
      : filled(row, `spLife.affiliates.${position}`, at, { requiredCapital: amounts[at]?.requiredCapital });
  });

  const warnings = rows.flatMap(({ name }, at): Notice[] => {
    const source = stored[at]?.source;
    if (amounts[at])
      return [
        { code: 'SUBSIDIARY_READ', message: `The RBC and reserves of subsidiary ${name} are from ${String(source)}.` },
      ];
    const lack = source
      ? `The RBC or the AVR of subsidiary ${name} is not in ${source}.`
      : `No full filing of subsidiary ${name} is stored as of ${filing.asOf}.`;
    return [{ code: 'SUBSIDIARY_MISSING', message: lack }];
  });
  return {
    ...reading,
    filing: {
      ...filing,
      naic: { ...naic, affiliates },
      ...(ofSpLife && { spLife: { ...spLife, affiliates: ofSpLife } }),
      ...(cited.size > 0 && { sources: [...cited.values()] }),
    },
    warnings: [...reading.warnings, ...warnings],
  };
}

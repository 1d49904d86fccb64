import { isBond } from '@ballast/book';
import { counted, Decimal, dollars, firstFew, quoted, totalOf } from '@ballast/core';
import { isConcentrated } from '@ballast/credit';
import type { Charges, Replacement } from './charges';
import { hasIssuerRisk } from './concentration';
import { type LiabilityKind, riskOf } from './liability-kinds';
import { netOfModco } from './liability-risk';
import type { LifeModel } from './life-model';
import { amountOf, type Lot } from './lots';
import { keysOf } from './records';
import { hasOptionFactor, OPTION_ASSETS } from './table-4';

const heldAt = (lots: readonly Lot[]): Decimal =>
  totalOf(
    lots.flatMap(({ held }) => {
      const { total, blanks } = held.tally('marketValue');
      return blanks ? [total, held.where({ marketValue: [null] }).tally().total] : total;
    }),
  );

/** Market value can differ a lot from carrying value, so only a wide gap is a sign of different assets. */
const differWidely = (one: Decimal, other: Decimal): boolean =>
  one.minus(other).abs().gt(Decimal.max(one, other).times('0.2'));

function checkOptions(
  { context: { spLife, convexity, warn }, lots, covered }: LifeModel,
  withoutFactor: readonly Lot[],
): void {
  for (const kind of keysOf(OPTION_ASSETS)) {
    const { label } = OPTION_ASSETS[kind];
    const tested = spLife.optionTest?.filter(({ assets = 'mbs' }) => assets === kind) ?? [];
    const column = 'spLife.optionTest';
    if (withoutFactor.some(({ option }) => option === kind))
      warn({
        code: 'RISK_OMITTED',
        message: `${label} have no default factor for option risk, and are charged for it only if tested or modeled.`,
        column,
      });
    if (!tested.length) continue;
    const modeled = totalOf(tested.map(({ marketValue }) => marketValue));
    const held = heldAt(lots.filter(({ option, segment, isUntested }) => option === kind && !segment && !isUntested));
    if (convexity?.kinds.includes(kind))
      warn({
        code: 'INPUT_NOT_USED',
        message: `${label} are charged by the convexity model, so their test is not counted.`,
        column,
      });
    else if (differWidely(modeled, held))
      warn({
        code: 'CROSS_CHECK',
        message: `${label}: the test values ${modeled.toFixed(0)}, and replaces the factor on holdings of ${held.toFixed(0)}.`,
        column,
      });
  }
  const modeled = convexity?.assets?.value;
  const held = convexity && heldAt(covered);
  if (modeled && held && differWidely(modeled, held))
    warn({
      code: 'CROSS_CHECK',
      message: `The convexity model values ${modeled.toFixed(0)}, and replaces the factors on holdings of ${held.toFixed(0)}. convexity.covers says which they are.`,
      column: 'convexity.covers',
    });
}

function checkLiabilities({ context: { spLife, books, warn } }: LifeModel, replacements: readonly Replacement[]): void {
  const rows = spLife.liabilities ?? [];
  const say = (message: string): void => warn({ code: 'CROSS_CHECK', message, column: 'spLife.liabilities' });
  const has = (wanted: LiabilityKind): boolean => rows.some(({ kind }) => kind === wanted);
  if (has('nonguaranteedSeparateAccounts') && !has('usSeparateAccountLiabilities'))
    say('There are separate accounts, but no usSeparateAccountLiabilities for C-4.');

  const reservesOf = (segment: string) => rows.filter((row) => row.segment === segment && riskOf(row.kind) === 'c3');
  for (const { segment, amount } of books) {
    const reserves = reservesOf(segment);
    const assigned = netOfModco(reserves);
    if (!reserves.length && rows.some((row) => row.kind === 'gics' && !row.segment))
      say(`Some gics have no segment. If they include those of FPC book ${segment}, they are charged twice.`);
    if (reserves.length && amount?.value && assigned.minus(amount.value).abs().gt(amount.value.times('0.05')))
      say(
        `Reserves of ${assigned.toFixed(0)} are in FPC book ${segment} and bear no C-3, but its liabilities are ${amount.value.toFixed(0)}.`,
      );
  }
  for (const { model, segment } of replacements) {
    if (model === 'closedBlock' && spLife.liabilities && !reservesOf(segment).length)
      say(`No reserves have the segment of closed block ${segment}, so none are relieved.`);
  }
}

function checkIssuers(
  { context: { rules, spLife, portfolio, warn }, capital: { total } }: LifeModel,
  { lots, issuers, pages }: Charges,
): void {
  const withoutIssuer = lots
    .filter(hasIssuerRisk)
    .flatMap(({ held }) => held.where({ issuerKey: [null] }).holdings)
    .filter(
      ({ carryingValue = '0', statementLine }) =>
        !statementLine && total.value && isConcentrated(rules, new Decimal(carryingValue), total.value, false),
    );
  if (withoutIssuer.length)
    warn({
      code: 'RISK_OMITTED',
      message: `Without an issuer, ${counted(withoutIssuer.length, 'holding')} above 10% of capital cannot be tested for concentration.`,
    });

  const described = issuers.large.filter(({ isDescribed }) => isDescribed).map(({ name }) => quoted(name));
  if (described.length && pages.concentration.total.value?.gt(0))
    warn({
      code: 'CROSS_CHECK',
      message: `For concentration, each of these descriptions counts as one issuer: ${firstFew(described)}. If a row is an aggregate of many issuers, give it an id and no description.`,
    });

  const stock = portfolio.where({
    assetClass: ['commonStock', 'privateCommonStock', 'baAffiliatedStock', 'baAffiliatedInsurerStock'],
  });
  for (const { name } of spLife.affiliates ?? []) {
    if (stock.ofIssuer(name).length)
      warn({
        code: 'CROSS_CHECK',
        message: `The stock of ${quoted(name)} is among the holdings too, and both are charged.`,
        column: 'spLife.affiliates',
      });
  }
}

function tellOfPricing({ context: { priced, warn } }: LifeModel, { pages: { optionRisk } }: Charges): void {
  const [charge, byFactors] = [optionRisk.total.value, optionRisk.byFactorsAlone.value];
  if (priced && charge && byFactors)
    warn({
      code: 'FACTOR_REPLACED',
      message: `Ballast’s pricing replaces the life model’s default factors where it can value an option. Option risk is ${dollars(charge)}; by those factors alone it would be ${dollars(byFactors)}.`,
    });
}

function tellOfAffiliatedBonds({ context: { warn } }: LifeModel, { lots }: Charges): void {
  const bonds = lots.filter(({ place, like }) => place === 'affiliated' && isBond(like.assetClass));
  const amount = amountOf(bonds).value;
  if (amount?.gt(0))
    warn({
      code: 'AFFILIATED_BONDS',
      message: `The life model charges 100% on ${dollars(amount)} of affiliates’ bonds. S&P does so unless it judges otherwise, as it may for a deal that an affiliate only sponsors. Those marked "affiliated: false" are charged by rating.`,
    });
}

/** Warns about inputs that leave a risk out, or may count it twice. */
export function crossCheck(model: LifeModel, composed: Charges, replacements: readonly Replacement[]): void {
  const inBlocks = model.lots.filter(
    (lot) =>
      lot.option &&
      !hasOptionFactor(lot.option) &&
      !model.covered.includes(lot) &&
      replacements.some((one) => one.model === 'closedBlock' && one.segment === lot.segment),
  );
  checkOptions(model, [...composed.withoutFactor, ...inBlocks]);
  tellOfPricing(model, composed);
  tellOfAffiliatedBonds(model, composed);
  checkLiabilities(model, replacements);
  checkIssuers(model, composed);
}

import { counted, Decimal, totalOf } from '@ballast/core';
import { isConcentrated } from '@ballast/credit';
import { hasIssuerRisk } from './concentration';
import type { LifeModel } from './life-model';
import type { Lot } from './lots';
import { OPTION_ASSETS } from './table-4';

const heldAt = (lots: readonly Lot[]): Decimal =>
  totalOf(
    lots.flatMap(({ held }) =>
      held.holdings.map(({ marketValue, carryingValue = '0' }) => marketValue ?? carryingValue),
    ),
  );

/** Market value can stand well off carrying value, so only a wide gap is a sign of different assets. */
const areApart = (one: Decimal, other: Decimal): boolean =>
  one.minus(other).abs().gt(Decimal.max(one, other).times('0.2'));

function checkOptions(
  { context: { spLife, convexity, warn }, lots, covered }: LifeModel,
  withoutFactor: readonly Lot[],
): void {
  for (const [kind, { label }] of Object.entries(OPTION_ASSETS)) {
    const tested = spLife.optionTest?.filter(({ assets = 'mbs' }) => assets === kind) ?? [];
    const column = 'spLife.optionTest';
    if (withoutFactor.some(({ option }) => option === kind))
      warn({
        code: 'RISK_OMITTED',
        message: `${label} have no default factor for option risk, and are charged for it only if tested or modelled.`,
        column,
      });
    if (!tested.length) continue;
    const [modelled, held] = [
      totalOf(tested.map(({ marketValue }) => marketValue)),
      heldAt(lots.filter(({ option, segment }) => option === kind && !segment)),
    ];
    if (convexity?.kinds.some((name) => name === kind))
      warn({
        code: 'INPUT_NOT_USED',
        message: `${label} are charged by the convexity model, so their test is not counted.`,
        column,
      });
    else if (areApart(modelled, held))
      warn({
        code: 'CROSS_CHECK',
        message: `${label}: the test values ${modelled.toFixed(0)}, and replaces the factor on holdings of ${held.toFixed(0)}.`,
        column,
      });
  }
  const [modelled, held] = [convexity?.assets.value, convexity && heldAt(covered)];
  if (modelled && held && areApart(modelled, held))
    warn({
      code: 'CROSS_CHECK',
      message: `The convexity model values ${modelled.toFixed(0)}, and replaces the factors on holdings of ${held.toFixed(0)}. convexity.covers says which they are.`,
      column: 'convexity.covers',
    });
}

function checkLiabilities({ context: { spLife, books, warn } }: LifeModel): void {
  const rows = spLife.liabilities ?? [];
  const say = (message: string): void => warn({ code: 'CROSS_CHECK', message, column: 'spLife.liabilities' });
  const has = (wanted: string): boolean => rows.some(({ kind }) => kind === wanted);
  if (has('nonguaranteedSeparateAccounts') && !has('usSeparateAccountLiabilities'))
    say('There are separate accounts, but no usSeparateAccountLiabilities for C-4.');
  for (const book of books) {
    const isUnassigned = rows.some(
      ({ kind, segment, amount }) =>
        kind === 'gics' && !segment && book.amount.value?.gt(0) && book.amount.value.lte(amount),
    );
    if (isUnassigned && !rows.some(({ segment }) => segment === book.segment))
      say(`The gics here have no segment. If they include those of FPC book ${book.segment}, they are charged twice.`);
  }
}

/** Warns of inputs that leave a risk out, or may count it twice. */
export function crossCheck(model: LifeModel, withoutFactor: readonly Lot[]): void {
  checkOptions(model, withoutFactor);
  checkLiabilities(model);
  const { rules, warn } = model.context;
  const capital = model.capital.total.value;
  const nameless = model.lots
    .filter(hasIssuerRisk)
    .flatMap(({ held }) => held.where({ issuerKey: [null] }).holdings)
    .filter(({ carryingValue = '0' }) => capital && isConcentrated(rules, new Decimal(carryingValue), capital, false));
  if (nameless.length)
    warn({
      code: 'RISK_OMITTED',
      message: `Without an issuer, ${counted(nameless.length, 'holding')} above 10% of capital cannot be tested for concentration.`,
    });
}

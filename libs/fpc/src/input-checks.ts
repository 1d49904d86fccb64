import { AT_OWN_RISK, type Holding, type Portfolio } from '@ballast/book';
import { Decimal, quoted, refuseRepeats, type Report, totalOf } from '@ballast/core';
import { reaches } from '@ballast/rates';
import { matrixFaults } from './correlation-matrix';
import { type Book, bucketsOf, type Delta, type FpcInput, type LiabilityOptions } from './fpc.schema';
import { boundsRange } from './mr2-gamma';

type Fault = (path: readonly (string | number)[], message: string) => void;

function checkDelta(delta: Delta, fault: Fault): void {
  const terms = delta.riskPoints.map(({ termMonths }) => termMonths);
  const buckets = bucketsOf(delta);
  const bucketed = buckets.flat();
  buckets.forEach((bucket, at) => {
    if (!bucket.length) fault(['buckets', at], 'A bucket needs at least one term.');
    for (const term of bucket.filter((candidate) => !terms.includes(candidate)))
      fault(['buckets', at], `There is no risk point at ${term} months.`);
  });
  if (delta.buckets) {
    for (const term of terms) {
      const count = bucketed.filter((candidate) => candidate === term).length;
      if (count !== 1)
        fault(['buckets'], `The risk point at ${term} months is in ${count} buckets, but must be in exactly one.`);
    }
  }
  if (delta.correlations) {
    for (const { at, message } of matrixFaults(delta.correlations, buckets.length))
      fault(['correlations', ...at], message);
  }
}

/** The applied shift, where the filing itself determines it. */
function statedShift({ gamma, delta }: Book): Decimal | undefined {
  if (gamma?.appliedShiftBp !== undefined) return new Decimal(gamma.appliedShiftBp);
  if (!delta?.riskPoints.length || delta.riskPoints.some(({ volatilityBp }) => volatilityBp === undefined))
    return undefined;
  const meanOf = (values: readonly (Decimal | string)[]): Decimal => totalOf(values).dividedBy(values.length);
  const volatilitiesIn = (terms: readonly string[]): string[] =>
    delta.riskPoints
      .filter(({ termMonths }) => terms.includes(termMonths))
      .flatMap(({ volatilityBp }) => volatilityBp ?? []);
  return meanOf(bucketsOf(delta).map((terms) => meanOf(volatilitiesIn(terms))));
}

function checkGamma(book: Book, fault: Fault): void {
  const shift = statedShift(book);
  const scenarios = (book.gamma?.scenarios ?? []).filter(boundsRange);
  const short = (['up', 'down'] as const).filter(
    (direction) => shift?.isFinite() && !reaches(scenarios, direction, shift),
  );
  const origin = book.gamma?.appliedShiftBp === undefined ? ', the mean of the buckets’ volatilities,' : '';
  if (short.length)
    fault(
      ['appliedShiftBp'],
      `The applied shift of ${String(shift?.toDecimalPlaces(1))} bp${origin} is beyond the last scenario ${short.join(' and ')}. Add a scenario, or give a smaller appliedShiftBp.`,
    );
  book.gamma?.scenarios?.forEach(({ shiftBp, valueChange }, at) => {
    if (shiftBp === '0' && valueChange !== '0')
      fault(['scenarios', at, 'valueChange'], 'These are changes from the unshifted value, so this must be 0.');
  });
}

function checkOptions({ withdrawalHistory = [], withdrawn, contracts, hedges }: LiabilityOptions, fault: Fault): void {
  withdrawalHistory.forEach(({ averageBalance }, at) => {
    if (averageBalance === '0')
      fault(['withdrawalHistory', at, 'averageBalance'], 'A year without a balance has no rate. Leave it out.');
  });
  if (withdrawn && (contracts || hedges))
    fault(['withdrawn'], 'Give either the contracts already selected, or contracts and hedges, but not both.');
  if (hedges && !contracts && !withdrawn)
    fault(
      ['hedges'],
      'These go with contracts. With priced GICs, give the hedges as swaps or swaptions under pricing.',
    );
  if (withdrawn?.scenarios.length === 0) fault(['withdrawn', 'scenarios'], 'At least one scenario is needed.');

  const shifts = new Set(contracts?.map(({ shiftBp }) => shiftBp));
  const seen = new Map<string, { bookValue: string; shifts: Set<string>; at: number }>();
  contracts?.forEach(({ id, bookValue, shiftBp }, at) => {
    const contract = seen.get(id) ?? { bookValue, shifts: new Set(), at };
    if (bookValue === '0' || bookValue !== contract.bookValue)
      fault(['contracts', at, 'bookValue'], 'A contract must have the same book value, above zero, under every shift.');
    if (contract.shifts.has(shiftBp))
      fault(['contracts', at, 'shiftBp'], `${quoted(id)} is valued twice at ${shiftBp} bp.`);
    contract.shifts.add(shiftBp);
    seen.set(id, contract);
  });
  for (const [id, contract] of seen)
    if (contract.shifts.size < shifts.size)
      fault(
        ['contracts', contract.at, 'id'],
        `${quoted(id)} is not valued under all of the shifts ${[...shifts].join(', ')}.`,
      );
  const listed = (all: readonly string[]): string =>
    all
      .filter((shift) => shift !== '0')
      .sort()
      .join();
  if (contracts && hedges && listed([...shifts]) !== listed(hedges.map(({ shiftBp }) => shiftBp)))
    fault(['hedges'], 'The hedges must be valued under the same shifts as the contracts.');
}

/** Lots can share protection only if they are charged alike. */
const creditTermsOf = (lot: Holding): string =>
  [
    lot.creditRating,
    lot.maturity,
    lot.averageLifeYears,
    lot.seniority,
    lot.assetClass,
    lot.defaultFactorPercent,
  ].join();

function checkCredit(
  { id, protectionBought = [], protectionSold = [], counterparties = [], trades = [] }: Book,
  holdings: Portfolio,
  fault: Fault,
): void {
  const own = holdings.where({ segment: [id], ...AT_OWN_RISK });
  const namesUsed = new Map<Holding, string>();
  protectionBought.forEach(({ holding }, at) => {
    const lots = own.named(holding);
    const kinds = lots.length
      ? new Set(lots.map(creditTermsOf)).size
      : protectionSold.filter(({ reference }) => reference === holding).length;
    const path = ['protectionBought', at, 'holding'];
    if (kinds === 0)
      fault(path, `Book ${quoted(id)} has no holding, and no protection sold, named ${quoted(holding)}.`);
    else if (kinds > 1)
      fault(path, `${quoted(holding)} names several exposures with different terms. Give each its own name.`);
    else if (lots.some((lot) => (namesUsed.get(lot) ?? holding) !== holding))
      fault(
        path,
        'Other protection refers to the same holding by a different name. Use its id, or its CUSIP, for both.',
      );
    for (const lot of lots) namesUsed.set(lot, holding);
  });
  const names = new Set(counterparties.map(({ name }) => name));
  const traded = new Set(trades.map(({ counterparty }) => counterparty));
  trades.forEach(({ counterparty }, at) => {
    if (!names.has(counterparty))
      fault(['trades', at, 'counterparty'], `There is no counterparty ${quoted(counterparty)}.`);
  });
  counterparties.forEach(({ name, netExposure }, at) => {
    const hasNetExposure = netExposure !== undefined;
    if (hasNetExposure === traded.has(name))
      fault(['counterparties', at, 'netExposure'], 'Give either a netExposure or the counterparty’s trades.');
  });
}

export function checkFpc({ books }: FpcInput, classified: () => Portfolio, report: Report): void {
  refuseRepeats(books, 'id', ['fpc', 'books'], report);
  books.forEach((book, at) => {
    const path = ['fpc', 'books', at];
    const within =
      (...part: string[]): Fault =>
      (rest, message) =>
        report([...path, ...part, ...rest], 'INVALID_VALUE', message);
    if (/[.#*]/.test(book.id)) within()(['id'], 'The id is part of figure keys, so it cannot contain . # or *.');
    refuseRepeats(book.delta?.riskPoints, 'termMonths', [...path, 'delta', 'riskPoints'], report);
    refuseRepeats(book.gamma?.scenarios, 'shiftBp', [...path, 'gamma', 'scenarios'], report);
    refuseRepeats(
      book.liabilityOptions?.withdrawalHistory,
      'year',
      [...path, 'liabilityOptions', 'withdrawalHistory'],
      report,
    );
    refuseRepeats(
      book.liabilityOptions?.withdrawn?.scenarios,
      'shiftBp',
      [...path, 'liabilityOptions', 'withdrawn', 'scenarios'],
      report,
    );
    refuseRepeats(book.counterparties, 'name', [...path, 'counterparties'], report);
    if (book.delta) checkDelta(book.delta, within('delta'));
    if (book.gamma?.scenarios) checkGamma(book, within('gamma'));
    if (book.liabilityOptions) checkOptions(book.liabilityOptions, within('liabilityOptions'));
    checkCredit(book, classified(), within());
  });
  for (const { par, position } of classified().where({ segment: [...new Set(books.map(({ id }) => id))] }).holdings) {
    if (par?.startsWith('-'))
      report(['holdings', position, 'par'], 'INVALID_VALUE', 'The FPC model has no charge for a short position.');
  }
}

import { type FieldKind, fieldKinds, InputError } from '@ballast/core';
import { FilingFormat } from '@ballast/filing';
import { RateHistory } from '@ballast/rates';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { assess } from './assess';
import { inColumns, listed } from './filing';
import { assessed, read } from './assessed.test-kit';
import { FIXTURES } from './every-input.test-kit';
import { MODELS } from './model-list';
import { withHistory } from './rate-history';
import { BUILT_IN_RULES } from './rule-book';
import { SPECIMEN_DATE } from './specimen';

// An amount that is left out counts as zero, so a model that looks up the wrong key gives a wrong result and no error.
// For each key of the schema, this looks for a filing in which two values of that key give different figures. It never
// compares a value with the key's absence, since a model could notice the key and still not read it.

/** Keys that by design reach no figure, with the warning that each raises instead, if any. */
const NO_FIGURE = {
  format: { reason: 'It has only one value.' },
  'company.id': { reason: 'It says where the filing is stored.' },
  'company.name': { reason: 'It is a heading in reports.' },
  note: { reason: 'It is passed on to the reader.', warning: 'FILING_NOTE' },
  'pricing.swaps.*.id': { reason: 'Swaps are shown in total. It only catches a row that is given twice.' },
  'pricing.swaptions.*.id': { reason: 'Swaptions are shown in total. It only catches a row that is given twice.' },
  'holdings.*.yieldPercent': { reason: 'It is for return on capital, which is no figure.' },
  'holdings.*.propertyType': { reason: 'It only stops the wrong grid from giving a mortgage its category.' },
  'naic.businessRisk.premiumBasis': {
    reason: 'It only says that premiums are net.',
    warning: 'CROSS_CHECK',
    value: 'net',
  },
  'sources.*.input': { reason: 'It only cites a source.' },
  'sources.*.value': { reason: 'It only cites a source.' },
  'sources.*.source': { reason: 'It only cites a source.' },
  'unread.*.reason': { reason: 'It only says why a figure has no value.' },
  'naic.assumptions.*.basis': { reason: 'It only explains.' },
  'naic.affiliates.*.company': { reason: 'It names a stored filing.' },
  'spLife.affiliates.*.company': { reason: 'It names a stored filing.' },
  'naic.statement.longTermBonds': { reason: 'It only checks the holdings.', warning: 'CROSS_CHECK' },
  'naic.statement.shortTermBonds': { reason: 'It only checks the holdings.', warning: 'CROSS_CHECK' },
  'naic.statement.collateral': { reason: 'It only checks the holdings.', warning: 'CROSS_CHECK' },
};

/** Numbers that only name a row. Like text, they need only reach a label or a figure's key. */
const ROW_NAMES = [
  'closedBlock.blocks.*.projection.cashFlows.*.year',
  'fpc.books.*.liabilityOptions.withdrawalHistory.*.year',
  // MR-6 is the worst of these scenarios, whatever their shifts. It warns if they stop short of the applied shift, or pass it.
  'fpc.books.*.liabilityOptions.withdrawn.scenarios.*.shiftBp',
];

/** Keys that changing one value in a read filing cannot check. Each has its own case below. */
const CHECKED_SEPARATELY = ['amountsIn', 'credit.defaultTable.*.year', 'fpc.books.*.delta.horizonMonths'];

const NUMBERS = ['3', '60', '0.5', '150', '2021', '0'];
const TRIAL_VALUES: Partial<Record<FieldKind, unknown[]>> = {
  amount: ['30', '1000', '0'],
  number: NUMBERS,
  percent: NUMBERS,
  date: ['2026-03-31', '2025-06-30'],
  text: ['One name', 'Another name', 'USD'],
  flag: [true, false],
};

const EACH_ROW = '*';
const { schema: FILING_SCHEMA } = new FilingFormat(MODELS);

/** Neighboring options are often treated the same, so these are spread out. */
const someOf = (options) => [...new Set([0, -1, Math.floor(options.length / 2)].map((index) => options.at(index)))];

function keysOf(schema, steps = []) {
  if (schema instanceof z.ZodOptional) return keysOf(schema.unwrap(), steps);
  if (schema instanceof z.ZodArray) return keysOf(schema.element, [...steps, EACH_ROW]);
  if (schema instanceof z.ZodObject)
    return Object.entries(schema.shape).flatMap(([name, member]) => keysOf(member, [...steps, name]));
  const kind = fieldKinds.get(schema)?.kind;
  const values = (schema.options ? someOf(schema.options) : (TRIAL_VALUES[kind] ?? [])).filter(
    (value) => schema.safeParse(value).success,
  );
  return [{ name: steps.join('.'), steps, kind, values }];
}

const KEYS = keysOf(FILING_SCHEMA);

/** Each path at which the key is or could be: one for every row of a table. */
function pathsTo([step, ...rest], value) {
  if (step === undefined) return [[]];
  const choices = step === EACH_ROW ? [...(value ?? []).keys()] : [step];
  return choices.flatMap((choice) => pathsTo(rest, value?.[choice]).map((path) => [choice, ...path]));
}

const valueAt = (filing, path) => path.reduce((value, step) => value?.[step], filing);

function withValue(parent, [step, ...rest], value) {
  if (step === undefined) return value;
  const child = withValue(parent?.[step], rest, value);
  return Array.isArray(parent) ? parent.with(step, child) : { ...parent, [step]: child };
}

const SHARED = { format: '1', asOf: SPECIMEN_DATE, targetRating: 'AA' };

function outcomeOf(filing, rules = undefined) {
  const { graph, warnings } = assess(inColumns(filing), BUILT_IN_RULES.choose(filing.asOf, rules));
  return {
    values: graph.lines.map(({ value }) => value).join(),
    names: () => graph.document.nodes.map(({ key, label }) => `${key} ${label}`).join(),
    codes: warnings.map(({ code }) => code),
  };
}

const specimens = MODELS.map(({ key, specimen: { input, holdings = [], rules } }) => ({
  filing: { ...SHARED, holdings, [key]: input },
  rules,
}));
const fixtures = await Promise.all(
  FIXTURES.map(async ({ filing, rules }) => ({ filing: listed((await read({ ...SHARED, ...filing })).filing), rules })),
);
const CASES = [...fixtures, ...specimens].map(({ filing, rules }) => ({
  filing,
  rules,
  outcome: outcomeOf(filing, rules),
}));
// Smaller results are quicker to compute, so they are tried first.
CASES.sort((a, b) => a.outcome.values.length - b.outcome.values.length);

/** Where to try a key. Places that state it come first, as it is most likely to matter there. */
function placesFor({ steps }) {
  const withSection = CASES.filter(({ filing }) => filing[steps[0]] !== undefined);
  const places = (withSection.length ? withSection : CASES).flatMap((one) =>
    pathsTo(steps, one.filing).map((path) => ({ ...one, path, stated: valueAt(one.filing, path) })),
  );
  return [
    ...places.filter(({ stated }) => stated !== undefined),
    ...places.filter(({ stated }) => stated === undefined),
  ];
}

/** The outcomes for each value of the key in one place, computed only as far as they are needed. */
function* outcomesAt({ filing, rules, outcome, path, stated }, values) {
  if (stated !== undefined) yield outcome;
  for (const value of values) {
    const changed = withValue(filing, path, value);
    if (value === stated || !FILING_SCHEMA.safeParse(changed).success) continue;
    try {
      yield outcomeOf(changed, rules);
    } catch (error) {
      // A value that is rejected shows nothing about the figures.
      if (!(error instanceof InputError)) throw error;
    }
  }
}

function reachesFigure(key) {
  const isName = key.kind === 'text' || ROW_NAMES.includes(key.name);
  for (const place of placesFor(key)) {
    let first;
    for (const outcome of outcomesAt(place, key.values)) {
      first ??= outcome;
      if (outcome === first) continue;
      if (outcome.values !== first.values) return true;
      if (isName && outcome.names() !== first.names()) return true;
    }
  }
  return false;
}

describe('every key of the filing schema', () => {
  const expected = KEYS.filter(({ name }) => !(name in NO_FIGURE) && !CHECKED_SEPARATELY.includes(name));

  it.for(expected.map((key) => [key.name, key]))('%s reaches a figure', ([, key]) => {
    expect(reachesFigure(key), 'Either nothing reads the key, or no specimen or fixture gives it an effect').toBe(true);
  });

  it('amountsIn reaches a figure', async () => {
    const capitalIn = async (amountsIn) => {
      const { value } = await assessed({ amountsIn, naic: { capital: { capitalAndSurplus: 7 } } });
      return value('naic.totalAdjustedCapital');
    };
    expect([await capitalIn('dollars'), await capitalIn('thousands')]).toEqual([7, 7000]);
  });

  it('credit.defaultTable.*.year reaches a figure', async () => {
    // Years cannot repeat or skip, so two of them trade places.
    const valuesWith = async (firstYear, secondYear) => {
      const defaultTable = [
        { rating: 'A', year: firstYear, cumulativePercent: 1, deviationPercent: 0.1 },
        { rating: 'A', year: secondYear, cumulativePercent: 1, deviationPercent: 0.5 },
      ];
      const counterparties = [{ name: 'Bank', rating: 'A', netExposure: 1000, averageLifeYears: 1 }];
      const fpc = { books: [{ id: 'book', counterparties }] };
      const { filing } = await read({ ...SHARED, credit: { treasury5YearPercent: 4, defaultTable }, fpc });
      return outcomeOf(filing).values;
    };
    expect(await valuesWith(1, 2)).not.toBe(await valuesWith(2, 1));
  });

  it('fpc.books.*.delta.horizonMonths reaches a figure, through rate history', async () => {
    const days = Array.from({ length: 366 }, (_, day) => ({
      date: new Date(Date.UTC(2024, 0, day + 1)).toISOString().slice(0, 10),
      yields: { 12: day % 2 ? '4' : '4.1' },
    }));
    const valuesWith = async (horizonMonths) => {
      const delta = { horizonMonths, riskPoints: [{ termMonths: 12, valueChangeUp1Bp: 1 }] };
      const reading = await read({ ...SHARED, fpc: { books: [{ id: 'book', delta }] } });
      return outcomeOf(withHistory(reading, new RateHistory(days)).filing).values;
    };
    expect(await valuesWith(3)).not.toBe(await valuesWith(12));
  });

  it.for(Object.entries(NO_FIGURE))('%s reaches none, by design', ([name, { warning, value }]) => {
    const key = KEYS.find((candidate) => candidate.name === name);
    const [{ filing, rules, path, outcome: before }] = placesFor(key);
    const after = outcomeOf(withValue(filing, path, value ?? key.values[0]), rules);
    expect(after.values).toBe(before.values);
    expect(after.codes.toSorted()).toEqual(before.codes.concat(warning ?? []).sort());
  });
});

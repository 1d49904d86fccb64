import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { workspace } from './ballast';

const { serve } = workspace();
let server;

beforeAll(async () => {
  server = await serve();
});

const store = async (text) =>
  (
    await server.data(
      'mutation ($text: String) { importFiles(input: { files: [{ name: "f.yaml", text: $text }] }) { imported { warnings { message } } errors { message } } }',
      { text },
    )
  ).importFiles;
const filing = (id, year, rest) => `format: 1\ncompany: { id: ${id} }\nasOf: ${year}-12-31\n${rest}`;
const reported = (year, capital, more = '') =>
  filing('peer', year, `naic: { reported: { totalAdjustedCapital: ${capital}, authorizedControlLevel: 1000 }${more} }`);

it('takes the trend test’s years from stored filings, whenever they arrive or are revised', async () => {
  const standing = async () => {
    const { company, compare } = await server.data(`{
      company(id: "peer") { filing { capital { naic { actionLevel { text } } } } }
      compare(companies: ["peer"], keys: ["naic.actionLevel", "naic.ratio"]) { rows { cells { value isReported } } }
    }`);
    expect(compare.rows[1].cells).toEqual([{ value: '2.5', isReported: true }]);
    return [company.filing.capital.naic.actionLevel.text, compare.rows[0].cells[0].value];
  };
  expect(JSON.stringify(await store(reported(2024, 2500)))).toContain('trend test needs');
  expect(await standing()).toEqual([null, null]);
  await store(reported(2023, 2600));
  await store(reported(2021, 2600));
  expect(await standing()).toEqual(['None', '0']);
  expect(JSON.stringify(await store(reported(2024, 2500)))).not.toContain('trend test needs');
  // A fall of 700 leaves 1,800, below 1.9 × 1,000.
  await store(reported(2023, 3200));
  expect(await standing()).toEqual(['Company action level', '1']);
  await store(
    reported(2024, 2500, ', priorYears: [{ year: 2023, totalAdjustedCapital: 2500, authorizedControlLevel: 1000 }]'),
  );
  expect(await standing()).toEqual(['None', '0']);
});

it('serves lists, optional sections and entered totals as typed fields', async () => {
  await store(
    filing(
      'typed',
      2024,
      'holdings: [{ issuer: Acme, designation: 6, carryingValue: 100 }]\nnaic: { entered: { mortgages: 5 } }',
    ),
  );
  const { company } = await server.data(`{ company(id: "typed") { filing { capital { naic {
    concentration { issuers { id label rbc { key value } } }
    mortgages { total { value isEntered } }
    reported { ratio { value } }
    ratio { value missing }
  } } } } }`);
  expect(company.filing.capital.naic).toEqual({
    concentration: {
      issuers: [{ id: '1', label: 'Acme', rbc: { key: 'naic.concentration.issuers.1.rbc', value: '15' } }],
    },
    mortgages: { total: { value: '5', isEntered: true } },
    reported: null,
    ratio: { value: null, missing: expect.arrayContaining(['The filing has no naic.capital section.']) },
  });
});

describe('rule sets', () => {
  const own = readFileSync('examples/stricter-bbb.yaml', 'utf8');
  const book = filing('bbb', 2020, 'holdings: [{ issuer: A, designation: 2.C, carryingValue: 1000 }]');
  const add = async (text) =>
    (
      await server.data(
        'mutation ($text: String) { addRuleSet(file: { name: "r.yaml", text: $text }) { errors { code row } } }',
        { text },
      )
    ).addRuleSet.errors;
  const restated = async () =>
    (
      await server.data(
        '{ trend(companies: ["bbb"], keys: ["naic.bonds.total"], rules: "stricter-bbb") { points { value } } }',
      )
    ).trend[0].points[0].value;

  it('are listed, each factor with its source and mark', async () => {
    const { ruleSets, ruleSet } = await server.data(
      '{ ruleSets { id effectiveFrom effectiveTo } ruleSet(id: "naic-2024") { factors(search: "bond.2B") { nodes { value source mark } } } }',
    );
    expect(ruleSets).toContainEqual({ id: 'naic-2021', effectiveFrom: '2021-12-31', effectiveTo: '2022-12-30' });
    expect(ruleSet.factors.nodes).toEqual([
      { value: '0.01523', source: expect.stringContaining('LR002'), mark: 'PRIMARY' },
    ]);
  });

  it('that are custom are stored, and never change under their id', async () => {
    await store(book);
    expect(await add(own)).toEqual([]);
    expect(await restated()).toBe('72');
    expect(await add(own.replace('0.03', '0.05'))).toMatchObject([{ code: 'DUPLICATE_RULES' }]);
    expect(await server.data('mutation { deleteRuleSet(id: "stricter-bbb") { deletedId } }')).toEqual({
      deleteRuleSet: { deletedId: 'stricter-bbb' },
    });
    await add(own.replace('0.03', '0.05'));
    expect(await restated()).toBe('120');
  });

  it.each([
    ['0.03', '3', 'INVALID_VALUE'],
    ['bond.2C', 'bond.2X', 'UNKNOWN_KEY'],
  ])('are refused with %s written as %s', async (right, wrong, code) => {
    expect(await add(own.replace(right, wrong))).toEqual([{ code, row: 5 }]);
  });
});

it('tests reported results against earlier reported ones', async () => {
  const both = (year, capital) =>
    filing(
      'both',
      year,
      `holdings: []\nnaic: { insuranceRisk: {}, interestRateRisk: {}, businessRisk: {}, primarySecurityShortfall: 1000, capital: { capitalAndSurplus: 2600 }, reported: { totalAdjustedCapital: ${capital}, authorizedControlLevel: 1000 } }`,
    );
  for (const text of [both(2021, 2600), both(2023, 3500), both(2024, 2600)]) await store(text);
  const { compare } = await server.data(
    '{ compare(companies: ["both"], keys: ["naic.actionLevel", "naic.reported.actionLevel"]) { rows { cells { value } } } }',
  );
  expect(compare.rows.map(({ cells }) => cells[0].value)).toEqual(['0', '1']);
});

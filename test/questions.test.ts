import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { beforeAll, describe, expect, it } from 'vitest';
import { workspace } from './ballast';

const ballast = workspace();
let server;

const reported = (id, year, totalAdjustedCapital) => ({
  [`${id}-${year}.json`]: JSON.stringify({
    format: 1,
    company: { id },
    asOf: `${year}-12-31`,
    naic: { reported: { totalAdjustedCapital, authorizedControlLevel: 100 } },
  }),
});
const HOSTILE = ['=cmd()', '<script>alert(1)</script>'];

beforeAll(async () => {
  const bonds = {
    format: 1,
    company: { id: 'bonds', name: HOSTILE[1] },
    asOf: '2024-12-31',
    note: HOSTILE[0],
    holdings: HOSTILE.map((issuer) => ({ issuer, designation: '2.B', carryingValue: 1000 })),
  };
  server = await ballast.serve();
  await server.importFiles({
    'bonds.json': JSON.stringify(bonds),
    ...reported('a', 2023, 250),
    ...reported('a', 2024, 300),
    ...reported('b', 2024, 300),
    ...reported('c', 2023, 400),
    ...reported('d', 2024, 900),
  });
});

describe('ranks', () => {
  const CELLS = 'nodes { company { id } asOf rank percentRank missing }';

  it('give each company’s place and date, the median and percentiles, and the reason for a gap', async () => {
    const { rank } = await server.data(
      `{ rank(key: "naic.ratio") { count median percentile(percent: 75) ranked { ${CELLS} } } }`,
    );
    expect(rank).toMatchObject({ count: 4, median: '3.5', percentile: '5.25' });
    expect(rank.ranked.nodes).toMatchObject([
      { company: { id: 'd' }, rank: 1, percentRank: '1' },
      { company: { id: 'c' }, rank: 2, asOf: '2023-12-31' },
      { company: { id: 'a' }, rank: 3, percentRank: '0' },
      { company: { id: 'b' }, rank: 3 },
      { company: { id: 'bonds' }, rank: null, missing: expect.stringContaining('naic.capital') },
    ]);
  });

  it('count a company once, however often it is named', async () => {
    const { rank } = await server.data('{ rank(key: "naic.ratio", companies: ["d", "d", "b"]) { count median } }');
    // Midway between 9 and 3.
    expect(rank).toEqual({ count: 2, median: '6' });
  });

  it('screen, and list separately the companies that cannot be screened', async () => {
    const { rank } = await server.data(
      `{ rank(key: "naic.totalAdjustedCapital", where: [{ key: "naic.ratio", below: "3.5" }]) { ranked { ${CELLS} } unscreened { ${CELLS} } } }`,
    );
    expect([rank.ranked, rank.unscreened].map(({ nodes }) => nodes.map(({ company }) => company.id))).toEqual([
      ['a', 'b'],
      ['bonds'],
    ]);
  });

  it('keep to a peer group, until it is deleted', async () => {
    await server.data('mutation { setPeerGroup(id: "pair", companies: ["c", "a"]) { group { id } } }');
    const query =
      '{ rank(key: "naic.ratio", group: "pair") { count median } compare(companies: ["d"], group: "pair", keys: []) { companies { id } } }';
    expect(await server.data(query)).toEqual({
      rank: { count: 2, median: '3.5' },
      compare: { companies: [{ id: 'd' }, { id: 'a' }, { id: 'c' }] },
    });
    await server.data('mutation { deletePeerGroup(id: "pair") { deletedId } }');
    expect((await server.ask(query)).errors[0].extensions.code).toBe('UNKNOWN_GROUP');
  });

  it('scale one figure by another', async () => {
    const { compare } = await server.data(
      '{ compare(companies: ["bonds", "a"], keys: ["naic.bonds.total"], per: "naic.bonds.carryingValue") { rows { unit cells { value missing } } } }',
    );
    expect(compare.rows).toMatchObject([
      {
        unit: 'RATIO',
        cells: [{ value: '0.036552' }, { value: null, missing: expect.stringContaining('no holdings') }],
      },
    ]);
  });
});

it('a trend shows changes, now and as known before a revision', async () => {
  const { company } = await server.data('{ company(id: "a") { filing { importedAt } } }');
  await server.importFiles(reported('a', 2024, 200));
  const query =
    'query ($at: Timestamp) { trend(companies: ["a"], keys: ["naic.ratio"], knownAt: $at) { change points { value revision relativeChange } } }';
  expect((await server.data(query)).trend).toMatchObject([
    { change: '-0.5', points: [{ relativeChange: null }, { value: '2', revision: 2, relativeChange: '-0.2' }] },
  ]);
  expect((await server.data(query, { at: company.filing.importedAt })).trend).toMatchObject([
    { change: '0.5', points: [{}, { value: '3', revision: 1 }] },
  ]);
  expect((await server.data(query, { at: '2020-01-01' })).trend[0].points).toEqual([]);
});

it('a what-if stores nothing unless it is saved', async () => {
  const args = 'filing: { company: "bonds" }, changes: { sell: [{ issuer: "=cmd()" }] }';
  const { whatIf } = await server.data(`{ whatIf(${args}) { figures { key before after change } } }`);
  expect(whatIf.figures).toEqual([{ key: 'naic.bonds.total', before: '73.104', after: '36.552', change: '-36.552' }]);
  const stored = '{ companies { totalCount } company(id: "bonds") { filing { revision } } }';
  expect(await server.data(stored)).toEqual({ companies: { totalCount: 5 }, company: { filing: { revision: 1 } } });

  const { saveWhatIf } = await server.data(
    `mutation { saveWhatIf(${args}, company: "plan") { filing { capital { naic { bonds { total { value } } } } } } }`,
  );
  expect(saveWhatIf.filing.capital.naic.bonds.total.value).toBe('36.552');
  expect(await server.data(stored)).toEqual({ companies: { totalCount: 6 }, company: { filing: { revision: 1 } } });
});

it('a what-if takes a trade list, and names the row that it refuses', async () => {
  const query = `query ($text: String) { whatIf(filing: { company: "bonds" }, changes: {
    trades: { file: { name: "day.csv", text: $text }, columns: [{ field: "side", heading: "Way" }] } }) { figures { change } } }`;
  const { whatIf } = await server.data(query, { text: 'Way,Issuer,Percent\nSell,=cmd(),50' });
  expect(whatIf.figures).toEqual([{ change: '-18.276' }]);
  await expect(server.data(query, { text: 'Way,Issuer,Percent\nSell,Nobody,50' })).rejects.toThrow(
    /day.csv, row 2: No issuer/,
  );
});

describe('users’ text stays text', () => {
  const file = async (format) => {
    const { report } = await server.data(`{ report(filing: { company: "bonds" }, format: ${format}) { base64 } }`);
    return Buffer.from(report.base64, 'base64');
  };

  it('in CSV', async () => {
    const cells = Papa.parse(String(await file('CSV'))).data.flat();
    expect(cells.filter((cell) => cell.startsWith('='))).toEqual([]);
    expect(cells.some((cell) => cell.startsWith("'=cmd()"))).toBe(true);
  });

  it('in a workbook', async () => {
    const parts = Object.entries(unzipSync(await file('XLSX'))).map(([path, bytes]) => [path, strFromU8(bytes)]);
    expect(parts.filter(([, xml]) => xml.includes('cmd()')).map(([path]) => path)).toEqual(['xl/sharedStrings.xml']);
    expect(parts.filter(([, xml]) => xml.includes('<script>'))).toEqual([]);
  });
});

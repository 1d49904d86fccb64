import { caseOf, whatIf } from '@ballast/analysis';
import { assess, BUILT_IN_RULES, filingYaml, listed, readFiling, withSubsidiaries } from '@ballast/capital';
import { SentFiles } from '@ballast/filing';
import { M, printed, sample } from '@ballast/statement/test-kit';
import { describe, expect, it } from 'vitest';

function read(files, kept) {
  const sent = new SentFiles(Object.entries(files).map(([name, content]) => ({ name, content: Buffer.from(content) })));
  return readFiling(sent.names, sent, {}, kept);
}

function figuresOf({ graph, warnings }) {
  const value = (key) => graph.figure(key).value && Number(graph.figure(key).value);
  return { graph, value, said: warnings.map(({ message }) => message).join('\n') };
}

const pdf = await printed(sample());
const { filing } = await read({ 's.pdf': pdf });
const base = figuresOf(assess(filing));
const changed = async (changes) =>
  figuresOf((await whatIf(caseOf(filing, BUILT_IN_RULES.choose(filing.asOf)), changes)).assessment);

describe('a statement', () => {
  it('leads with the reported ratio, and computes capital and the AVR as printed', () => {
    const { value, graph } = base;
    expect([value('naic.ratio'), graph.figure('naic.ratio').isReported]).toEqual([8.08, true]);
    expect([value('naic.capital.total'), value('naic.tieOut.unexplained')]).toEqual([101 * M, 0]);
    const { cells } = sample().lineOn('rollForward', 16);
    expect([value('avr.reserve'), value('avr.objective')]).toEqual([cells[7], 9_176_000]);
    expect(value('naic.reported.authorizedControlLevelDifference')).toBeCloseTo(
      value('naic.estimate.authorizedControlLevel') - 12.5 * M,
      4,
    );
  });

  it('leads with the computed ratio if the filing does not say otherwise', () => {
    const { value } = figuresOf(assess({ ...filing, naic: { ...filing.naic, headline: undefined } }));
    expect(value('naic.ratio')).toBe(base.value('naic.estimate.ratio'));
  });

  it('charges what is retained', () => {
    // 312 × 0.63% + 300 × 1.27% + 120 × 2.53% million, at 75%
    expect(base.value('naic.interestRateRisk.total')).toBe(6_608_700);
    // 5% of 140 million of MBS, of which four fifths is retained
    expect([base.value('convexity.bbb.charge'), base.value('naic.mortgages.total')]).toEqual([5.6 * M, 2.1 * M]);
    // 82 × 0.5% + (150 + 300 + 30 + 50) × 2% + 120 × 3% million
    expect(base.value('spLife.c3.total')).toBe(14_610_000);
    expect(base.value('spLife.optionRisk.mbs.amount')).toBe(112 * M);
  });

  it.each(['low', 'high'])('has a %s estimate that is the filing with each assumption at that end', async (end) => {
    // More issuers and more ceded are less risk. For the rest, more is more.
    const isReversed = (input) => /bondIssuers|cededPercent/.test(input) === (end === 'low');
    const inputs = filing.naic.assumptions
      .filter(({ input }) => input)
      .map(({ input, least, most }) => ({ path: input, value: isReversed(input) ? most : least }));
    const { value, said } = await changed({ inputs });
    expect(value('naic.estimate.authorizedControlLevel')).toBeCloseTo(base.value(`naic.estimate.${end}`), 4);
    expect(value('naic.estimate.low')).toBe(value('naic.estimate.high'));
    expect(said).toContain('naic.bondIssuers no longer has its assumed value');
  });

  it('ends explanations at a page and line, or at an assumption', async () => {
    const noteOn = ({ graph }, key) =>
      graph.leavesBehind(graph.figure(key)).find(({ note }) => /^(changed )?from/.test(note)).note;
    expect(noteOn(base, 'naic.mortgages.total')).toMatch(/^from PDF page \d+, AVR default component line 44$/);
    expect(noteOn(base, 'naic.capital.capitalAndSurplus')).toBe('from PDF page 2, Liabilities line 38');
    expect(base.graph.figure('naic.bonds.sizeFactor').mark).toBe('assumption');
    const after = await changed({ inputs: [{ path: 'naic.businessRisk.lifePremiums', add: '1' }] });
    expect(noteOn(after, 'naic.businessRisk.lifePremiums.rbc')).toMatch(/^changed from 10,000,000 in PDF page/);
  });

  it('moves the reported results by the estimate’s change in a what-if', async () => {
    const { value, graph } = await changed({
      downgrade: [{ designation: '2.B', notches: 3 }],
      inputs: [{ path: 'naic.capital.capitalAndSurplus', add: '5000000' }],
    });
    const change = value('naic.estimate.authorizedControlLevel') - base.value('naic.estimate.authorizedControlLevel');
    expect(change).toBeGreaterThan(M);
    expect(value('naic.ratio')).toBeCloseTo((106 * M) / (12.5 * M + change), 10);
    expect(graph.figure('naic.ratio').isReported).toBeUndefined();
    expect(value('spLife.totalAdjustedCapital')).toBe(106 * M);
  });

  it('is exported as a filing that reads back the same', async () => {
    const awkward = { ...filing, note: 'null', company: { id: 'a', name: 'A, B: {C} #1' } };
    expect(listed((await read({ 'f.yaml': await filingYaml(awkward) })).filing)).toEqual(listed(awkward));
  });
});

it.each([
  ['liabilities', ['naic.capital.total', 'naic.bonds.total'], 'naic.bonds.carryingValue'],
  ['assets', ['naic.offBalanceSheet.total', 'naic.miscellaneousAssets.total'], 'naic.capital.total'],
  ['avrDefault', ['naic.bonds.longTerm.naic3A.carryingValue', 'avr.reserve', 'spLife.ratio'], 'naic.commonStock.total'],
  [
    'avrEquity',
    ['naic.commonStock.total', 'naic.affiliates.total', 'avr.objective', 'spLife.ratio'],
    'naic.bonds.total',
  ],
  ['annuities', ['naic.longevity.total'], 'naic.lifeInsurance.total'],
  ['questions', ['naic.offBalanceSheet.total', 'spLife.c1.total'], 'naic.lifeInsurance.total'],
  ['premiums', ['naic.c2.afterTax', 'naic.c3c.afterTax', 'naic.c4a.afterTax'], 'naic.c1o.afterTax'],
  ['withdrawals', ['naic.interestRateRisk.total', 'spLife.ratio'], 'naic.c1o.afterTax'],
])('without the sheet %s, %j have no value, and %s has one', async (sheet, lacking, known) => {
  const statement = sample();
  delete statement.sheets[sheet];
  const { value } = figuresOf(assess((await read({ 's.pdf': await printed(statement) })).filing));
  expect([...lacking, 'naic.estimate.high'].filter((key) => value(key) !== null)).toEqual([]);
  expect([value(known) > 0, value('naic.ratio')]).toEqual([true, 8.08]);
});

describe('with a Schedule D', () => {
  const scheduleD = (bbb) =>
    [
      'issuer,designation,bacv',
      `US Treasury,1.A,${100 * M}`,
      ...Array.from({ length: 40 }, (_, at) => `Strong ${at},1.A,${10 * M}`),
      ...Array.from({ length: bbb }, (_, at) => `Middling ${at},2.B,${20 * M}`),
    ].join('\n');

  it.each([
    ['the PDF', () => read({ 's.pdf': pdf, 'd.csv': scheduleD(15) })],
    ['its export', async () => read({ 's.yaml': await filingYaml(filing), 'd.csv': scheduleD(15) })],
    ['the stored filing', () => read({ 'd.csv': scheduleD(15) }, filing)],
  ])('%s takes its bonds, issuers and concentration', async (_, reading) => {
    const { filing: joined, warnings } = await reading();
    const { value, said } = figuresOf(assess(joined));
    // Ten of 20 million at 1.523%
    expect(['bonds.issuers', 'concentration.total', 'tieOut.unexplained'].map((key) => value(`naic.${key}`))).toEqual([
      55, 3_046_000, 0,
    ]);
    expect(warnings.at(-1).message).toMatch(/agree on each line/);
    expect(said).not.toMatch(/Bond issuers/);
  });

  it('names each designation that differs, and refuses a part of the schedule', async () => {
    const { warnings } = await read({ 'd.csv': scheduleD(14) }, filing);
    expect(warnings.at(-1).message).toMatch(/2\.B is \$20,000,000 short/);
    await expect(read({ 'd.csv': scheduleD(5) }, filing)).rejects.toThrow(/Give the whole schedule/);
  });

  it('keeps the sign of a negative total', async () => {
    const reading = read({ 'd.csv': 'issuer,designation,bacv\nA,1.A,-3000000\nB,2.B,1000000' }, filing);
    await expect(reading).rejects.toThrow('total $-2,000,000 in the files');
  });

  it('refuses a part of the schedule after the whole, and says that classes were lost', async () => {
    const { filing: joined, warnings } = await read({ 'd.csv': scheduleD(15) }, filing);
    expect(warnings.at(-2).message).toMatch(/show \$0 of mortgage-backed .* in place of \$140,000,000/);
    await expect(read({ 'd.csv': scheduleD(5) }, joined)).rejects.toThrow(/Give the whole schedule/);
  });
});

describe('a parent', async () => {
  const subsidiaries = ['Sample Life Insurance Company', 'Other Life Company'];
  const parent = await read({ 'p.pdf': await printed(sample({ name: 'Parent Life Company', subsidiaries })) });
  const joined = async (...stored) => {
    const find = async ({ company }) => (stored.includes(company) ? { filing, source: 'its filing' } : undefined);
    const reading = await withSubsidiaries(parent, find);
    const assessment = assess(reading.filing);
    return figuresOf({ ...assessment, warnings: [...reading.warnings, ...assessment.warnings] });
  };

  it('takes its subsidiaries’ RBC and reserves', async () => {
    const { value } = await joined('sample-life', 'other-life');
    // Each reported 12.5 million, and its C-4a leaves no operational risk. The charge is grossed up for tax.
    expect(value('naic.affiliates.total')).toBeCloseTo((2 * 25 * M) / 0.79, 4);
    expect(value('naic.capital.subsidiariesAvr')).toBe(2 * base.value('avr.reserve'));
    expect(value('naic.capital.subsidiariesDividends')).toBe(2 * M);
    expect(value('spLife.affiliates.total')).toBeCloseTo(2 * base.value('spLife.bbb.requiredCapital'), -1);
  });

  it('says which one is missing, and estimates nothing', async () => {
    const { value, said } = await joined('sample-life');
    expect(said).toContain('No full filing of subsidiary Other Life Company is stored as of 2024-12-31.');
    expect(['naic.capital.total', 'naic.estimate.low', 'spLife.ratio'].map(value)).toEqual([null, null, null]);
  });
});

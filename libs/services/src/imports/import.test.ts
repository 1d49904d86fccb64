import { expect, it } from 'vitest';
import { asOperator, importSent, scratch } from '../backend.test-kit';

const { newDatabase } = scratch();
const file = (name, text) => ({ name, content: Buffer.from(text) });
const whole = (capital) =>
  file(
    'acme.yaml',
    `format: 1\ncompany: { id: acme }\nasOf: 2024-12-31\nholdings: [{ issuer: A, designation: 6, carryingValue: 100 }]\nnaic: { capital: { capitalAndSurplus: ${capital} } }`,
  );
const SECTIONS = [
  file('1.csv', 'issuer,designation,bacv\nB,2.A,30'),
  file('2.csv', 'issuer,designation,bacv\nC,2.B,5'),
];
const correction = (options) => ({
  files: { sent: SECTIONS },
  options: { company: 'acme', asOf: '2024-12-31', ...options },
});

async function stored({ cases }) {
  const { graph } = await cases.assessed({ company: 'acme' });
  return ['book.carryingValue', 'naic.totalAdjustedCapital'].map((key) => graph.figure(key).value);
}

it('replaces only the holdings, unless asked, and says what it replaced and kept', async () => {
  await asOperator(await newDatabase('corrected'), async (services) => {
    await importSent(services, whole(900));
    const message =
      'This replaces the 1 holding carried at $100 with 2 holdings carried at $35, and keeps the rest of revision 1: naic.capital.';
    expect((await services.imports.preview(correction())).filings[0].warnings[0].message).toBe(message);
    expect((await services.imports.import(correction()))[0].warnings[0].message).toBe(message);
    expect(await stored(services)).toEqual(['35', '900']);
    expect(await services.imports.import(correction())).toMatchObject([{ isNew: false }]);

    const [{ warnings }] = await services.imports.import(correction({ replace: true }));
    expect(warnings[0]).toMatchObject({ code: 'INPUTS_DROPPED', message: expect.stringContaining('naic.capital') });
    expect(await stored(services)).toEqual(['35', null]);
  });
});

it('keeps the inputs of a filing that is stored while the holdings are being read', async () => {
  await asOperator(await newDatabase('raced'), async (services) => {
    await importSent(services, whole(900));
    const { latestAt } = services.filings;
    services.filings.latestAt = async (...key) => {
      services.filings.latestAt = latestAt;
      const outdated = await services.filings.latestAt(...key);
      await importSent(services, whole(1_200));
      return outdated;
    };
    expect(await services.imports.import(correction())).toMatchObject([{ revision: { number: 3 } }]);
    expect(await stored(services)).toEqual(['35', '1200']);
  });
});

it('warns of a date in the future, and of an id that differs only in case', async () => {
  await asOperator(await newDatabase('mistyped'), async (services) => {
    await importSent(services, whole(900));
    const [{ warnings }] = await services.imports.import(correction({ company: 'Acme', asOf: '2204-12-31' }));
    expect(warnings.slice(0, 2)).toMatchObject([
      { code: 'SIMILAR_COMPANY', remedy: { values: ['acme'] } },
      { code: 'FUTURE_DATE' },
    ]);
  });
});

it('stores yields far from those that it has only if asked', async () => {
  await asOperator(await newDatabase('yields'), async ({ rates }) => {
    const yields = (row) => ({ sent: [file('r.csv', `Date,5 Yr,7 Yr,10 Yr\n2024-12-31,${row}`)] });
    await rates.import(yields('4.38,4.48,4.58'));
    await expect(rates.import(yields('2,2.13,2.24'))).rejects.toMatchObject({
      faults: [{ remedy: { option: 'replace' } }],
    });
    expect(await rates.import(yields('2,2.13,2.24'), { replace: true })).toMatchObject({ changed: 3 });
  });
});

it('asks for the unit of holdings that are a thousandth of those they replace', async () => {
  await asOperator(await newDatabase('scaled'), async (services) => {
    const filing = 'format: 1\ncompany: { id: acme }\nasOf: 2024-12-31\namountsIn: thousands\nholdings: h.csv';
    const book = file('h.csv', 'issuer,designation,bacv\nB,2.A,30\nC,2.B,6');
    await importSent(services, file('a.yaml', `${filing}\nnaic: { capital: { capitalAndSurplus: 9 } }`), book);
    await expect(services.imports.import(correction())).rejects.toMatchObject({
      faults: [{ code: 'AMBIGUOUS_UNIT', remedy: { values: ['thousands', 'dollars'] } }],
    });
    await services.imports.import(correction({ table: { amountsIn: 'thousands' } }));
    expect(await stored(services)).toEqual(['35000', '9000']);
  });
});

it('warns for as long as a kept count of issuers is below what the holdings show', async () => {
  await asOperator(await newDatabase('issuers'), async (services) => {
    await services.imports.import({ ...correction({ issuers: 1 }), files: { sent: [SECTIONS[0]] } });
    await services.imports.import(correction());
    const { warnings } = await services.cases.assessed({ company: 'acme' });
    expect(warnings.map(({ message }) => message)).toContainEqual(expect.stringContaining('the holdings show 2'));
  });
});

it('blames the stored filing for an input that names a holding that is gone', async () => {
  await asOperator(await newDatabase('orphaned'), async (services) => {
    await services.imports.import({ files: { paths: ['examples/filings/meridian-2024.yaml'] } });
    const { faults } = await services.imports.import(correction({ company: 'meridian' })).catch((error) => error);
    expect(faults[0]).toMatchObject({ message: expect.stringContaining('revision 1'), remedy: { option: 'replace' } });
    expect(faults[0].file).toBeUndefined();
  });
});

it('does not take a file named what-if for a saved what-if', async () => {
  await asOperator(await newDatabase('named'), async (services) => {
    await importSent(services, whole(900));
    const sent = [{ ...SECTIONS[0], name: 'what-if' }];
    await services.imports.import({ ...correction({ company: 'real' }), files: { sent } });
    await expect(services.whatIfs.save({ company: 'acme' }, { sell: [{ percent: '50' }] }, 'real')).rejects.toThrow(
      'another company',
    );
  });
});

import { printed, sample } from '@ballast/statement/test-kit';
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { workspace } from './ballast';
import { browser, hasNoBrowser, seriousFindings } from './browser';

const ballast = workspace();
const open = browser();
const NAME = '<script>alert(1)</script>';
const ISSUER = '<img src=x onerror=alert(2)>';
const book = (amount) => `issuer,designation,Ours\n${ISSUER},2.B,${amount}\nSample Rail,1.A,2000000\n`;
const RBC_2B = 'naic.bonds.longTerm.naic2B.rbc';

async function cells(page, table, name) {
  const row = page.getByRole('group', { name: table }).getByRole('row').filter({ hasText: name });
  await row.waitFor();
  return (await row.locator('th, td').allInnerTexts()).map((text) => text.trim());
}

// One analyst's first hour, in order.
describe.skipIf(hasNoBrowser)('the dashboard', () => {
  let server;
  beforeAll(async () => {
    server = await ballast.serve();
  });

  it('leads from an empty database through a corrected import to the company', async () => {
    const page = await open(server);
    const choose = async (amount) => {
      await page.locator('[type=file]').setInputFiles(ballast.write(`book-${amount}.csv`, book(amount)));
      await page.getByRole('cell', { name: `${amount} ·` }).waitFor();
      await page.getByLabel('Read Ours as').selectOption('carryingValue');
    };
    const confirm = page.getByRole('button', { name: 'Confirm the import' });
    await page.getByLabel('Company id').fill('acme');
    await page.getByLabel('Name, if it is new').fill(NAME);
    await page.getByLabel('As of').fill('2024-12-31');

    expect(await page.getByRole('note').count()).toBe(0);
    await choose('lots');
    expect((await cells(page, 'Errors', '"lots"')).slice(0, 3)).toEqual(['book-lots.csv', '2', 'Ours']);
    expect(await confirm.isDisabled()).toBe(true);
    expect(await seriousFindings(page)).toEqual([]);

    await choose(1000000);
    await page.getByText('Ready: acme, as of 2024-12-31, with 2 holdings').waitFor();
    expect((await server.data('{ companies { totalCount } }')).companies.totalCount).toBe(0);
    await confirm.click();
    await page.getByText('Long-term bonds by designation').waitFor();
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe(NAME);
  });

  it('drills down to a holding by keyboard', async () => {
    const page = await open(server, '#/company?id=acme');
    await page.getByText('Bonds (LR002)').locator('..').press('Enter');
    // 1,000,000 × 0.01523
    await page.getByRole('link', { name: '15,230', exact: true }).first().press('Enter');
    const derivation = page.getByRole('dialog');
    await derivation.getByText(RBC_2B, { exact: true }).waitFor();
    expect(await derivation.innerText()).toContain('LR002');
    await derivation.getByRole('row').filter({ hasText: '1,000,000' }).getByRole('link').press('Enter');
    expect((await cells(page, 'Holdings', ISSUER)).slice(1)).toEqual([ISSUER, '2.B', '1,000,000', '2']);
    expect(await seriousFindings(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await expect.poll(() => page.url()).toBe(`${server.address}/#/company?id=acme`);
  });

  it('compares, keeps the choice in the address, and downloads text as text', async () => {
    await server.importFiles(
      { 'other.csv': 'issuer,designation,bacv\nSample Gas,2.B,3000000' },
      { company: 'other', name: '=cmd()', asOf: '2023-12-31' },
    );
    const page = await open(server, '#/compare?company=acme&chosen=yes');
    await page.getByLabel('Add a company').selectOption('other');
    await page.getByRole('button', { name: 'Remove =cmd()' }).waitFor();
    await page.getByLabel('Add a figure').pressSequentially(RBC_2B);
    await page.keyboard.press('Enter');
    await page.getByText('Median').waitFor();
    await page.reload();
    expect(await cells(page, 'Comparison', NAME)).toEqual([NAME, '2024-12-31', '15,230']);
    expect(await cells(page, 'Comparison', '=cmd()')).toEqual(['=cmd()', '2023-12-31', '45,690']);
    expect(await cells(page, 'Comparison', 'Median')).toEqual(['Median', '30,460']);

    await page.getByRole('link', { name: 'Companies' }).click();
    await page.getByText('RBC ratio trend').waitFor();
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download CSV').click()]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/other,"?'=cmd\(\)/);
  });

  it('runs a what-if', async () => {
    const page = await open(server, `#/what-if?id=acme&key=${RBC_2B}&key=naic.bonds.longTerm.naic2C.rbc`);
    await page.getByLabel('Designation').fill('2.B');
    await page.getByLabel('Notches').fill('1');
    await page.getByRole('button', { name: 'Add', exact: true }).click();
    // 1,000,000 moves from 0.01523 to 0.02168.
    expect((await cells(page, 'Before and after', '−15,230')).slice(1)).toEqual(['15,230', '0', '−15,230']);
    expect((await cells(page, 'Before and after', '+21,680')).slice(1)).toEqual(['0', '21,680', '+21,680']);

    await page.getByLabel('Change', { exact: true }).selectOption('rateShiftBp');
    await page.getByLabel('Basis points').fill('100');
    await page.getByRole('button', { name: 'Add', exact: true }).click();
    await page.getByText('no curve to move').waitFor();
  });

  it('imports a dropped filing whose one table is not of holdings, and downloads its workbook', async () => {
    const files = {
      'lives.yaml': 'format: 1\ncompany: { id: lives, name: Lives }\nasOf: 2024-12-31\nspLife: { liabilities: l.csv }',
      'l.csv': 'kind,amount\ngroupAmountAtRisk,5000000',
    };
    const page = await open(server, '#/import');
    const dataTransfer = await page.evaluateHandle((texts) => {
      const dropped = new DataTransfer();
      for (const [name, text] of Object.entries(texts)) dropped.items.add(new File([text], name));
      return dropped;
    }, files);
    await page.getByText('Drop files here').dispatchEvent('drop', { dataTransfer });
    const headings = page.getByRole('heading', { level: 2 });
    await headings.first().waitFor();
    expect(await headings.allInnerTexts()).toEqual(['Ready: lives, as of 2024-12-31, with 0 holdings']);
    await page.getByRole('button', { name: 'Confirm the import' }).click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Workbook', exact: true }).click(),
    ]);
    expect(readFileSync(await download.path(), 'latin1')).toContain('xl/workbook.xml');
  });

  it('imports several files as one book, with a default for one of them', async () => {
    const page = await open(server, '#/import');
    const files = [
      ballast.write('d.csv', 'issuer,designation,bacv\nSample Rail Inc Senior,1.A,7'),
      ballast.write('b.csv', 'Loan Number,Book Value\n1,5\nTotal,5'),
    ];
    await page.locator('[type=file]').setInputFiles(files);
    await page.getByLabel('Company id').fill('lives');
    await page.getByLabel('As of').fill('2024-12-31');
    expect((await cells(page, 'Errors', 'mortgage loans')).at(-1)).toContain('“Defaults” with “assetClass=');
    await page.getByLabel('Options for').selectOption('b.csv');
    await page.getByLabel('Defaults').fill('assetClass=farmMortgage; mortgageCategory=CM1');
    expect(await cells(page, 'Rows of lives', 'b.csv')).toEqual(['b.csv', '', '1', '1', '1', '0']);
    await page.getByText('keeps the rest of revision 1: spLife.liabilities').waitFor();
    await page.getByRole('button', { name: 'Confirm the import' }).click();
    await page.waitForURL(/id=lives/);
    const { company } = await server.data(
      '{ company(id: "lives") { filing { capital { book { classedBy { file { carryingValue { holdings { nodes { file row mortgageCategory } } } } default { carryingValue { holdings { nodes { file issuerName } } } } } } } } } }',
    );
    expect(
      Object.values(company.filing.capital.book.classedBy).map(({ carryingValue }) => carryingValue.holdings.nodes),
    ).toEqual([
      [{ file: 'b.csv', row: 2, mortgageCategory: 'CM1' }],
      [{ file: 'd.csv', issuerName: 'Sample Rail Inc' }],
    ]);
  });

  it('downloads a report that opens by itself, under the rules on the page', async () => {
    const page = await open(server, '#/company?id=acme&rules=naic-2018');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Report', exact: true }).click(),
    ]);
    expect(download.suggestedFilename()).toBe('acme-2024-12-31.html');
    await page.goto('about:blank');
    await page.setContent(readFileSync(await download.path(), 'utf8'));
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe(NAME);
    // (1,000,000 × 0.0126 + 2,000,000 × 0.0039) × 2.5
    expect(await page.getByRole('row', { name: 'Total bond RBC' }).first().innerText()).toContain('51,000');
    expect(await page.getByRole('contentinfo').innerText()).toContain('† Relies');
  });

  it.each([
    ['#/?search=acme', 'Search', 'acme', 'Companies'],
    ['#/compare?asOf=2023-12-31', 'On or before', '2023-12-31', 'Compare'],
  ])('keeps the field of %s in step with the address', async (address, label, value, menuItem) => {
    const page = await open(server, address);
    const shown = () => page.getByLabel(label).inputValue();
    expect(await shown()).toBe(value);
    await page.getByRole('link', { name: menuItem, exact: true }).click();
    await expect.poll(shown).toBe('');
    await page.goBack();
    await expect.poll(shown).toBe(value);
  });

  it('takes a date that is typed key by key', async () => {
    const page = await open(server, '#/compare?asOf=2024-06-30');
    await page.getByLabel('On or before').pressSequentially('01022023', { delay: 50 });
    await expect.poll(() => page.url()).toContain('asOf=2023-01-02');
    expect(await page.getByLabel('On or before').inputValue()).toBe('2023-01-02');
  });

  it('shows the choice in the address, even if it is not on the list', async () => {
    const page = await open(server, '#/what-if?id=gone');
    expect(await page.getByLabel('Company', { exact: true }).inputValue()).toBe('gone');
  });

  it('draws a line for each of two companies with one name', async () => {
    const files = { 'twin.csv': 'issuer,designation,bacv\nSample Gas,2.B,1000' };
    for (const company of ['twin-a', 'twin-b'])
      await server.importFiles(files, { company, name: 'Twin', asOf: '2024-12-31' });
    const page = await open(server, '#/trend?company=twin-a&company=twin-b&key=naic.bonds.total');
    await page.locator('figure circle').first().waitFor();
    expect(await page.locator('figure [aria-label=line] path').count()).toBe(2);
  });

  it('leaves a credit that covariance ignores out of the steps to required capital', async () => {
    const filing = {
      format: 1,
      company: { id: 'hedged' },
      asOf: '2024-12-31',
      holdings: [{ issuer: 'US Treasury', designation: '1.A', carryingValue: 1 }],
      naic: {
        insuranceRisk: {},
        interestRateRisk: {},
        businessRisk: {},
        entered: { marketRisk: 10000, stockHedges: 2000 },
      },
    };
    await server.importFiles({ 'hedged.json': JSON.stringify(filing) });
    const page = await open(server, '#/company?id=hedged');
    const steps = page.getByRole('figure', { name: 'From risks before tax' }).locator('[aria-label=text] text');
    await steps.first().waitFor();
    // 10,000, less 21% for tax, plus 3% for operational risk.
    expect(await steps.allTextContents()).toEqual(['$10K', '−$2.1K', '$237', '$8.14K']);
  });

  it('reads a file again when it is fixed and chosen again', async () => {
    const page = await open(server, '#/import');
    for (const amount of ['lots', '5000']) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.locator('.drop strong').click()]);
      await chooser.setFiles(ballast.write('fixed.csv', book(amount)));
      await page.getByRole('cell', { name: `${amount} ·` }).waitFor({ timeout: 10_000 });
    }
  });

  it('takes an annual statement with nothing typed', async () => {
    const page = await open(server, '#/import');
    await page.locator('[type=file]').setInputFiles(ballast.write('statement.pdf', await printed(sample())));
    await page.getByRole('button', { name: 'Confirm the import' }).click();
    await page.waitForURL(/id=sample-life.*2024-12-31/);
    // 101 over 12.5 million
    expect(
      await page
        .getByText(/808(\.0+)?%/)
        .first()
        .innerText(),
    ).toContain('808');
  });

  it('gives advice by the names of its own controls', async () => {
    const page = await open(server, '#/import');
    await page.locator('[type=file]').setInputFiles(ballast.write('anonymous.csv', 'designation,bacv\n6,1'));
    await page.getByText('To state it, fill in “As of”.').waitFor();
    await page.getByLabel('As of').fill('2024-12-31');
    await page.getByLabel('Company id').fill('anonymous');
    await page.getByRole('button', { name: 'Confirm the import' }).click();
    const warnings = page.getByRole('region', { name: 'Warnings and missing inputs' });
    expect(await warnings.innerText()).toContain('import the file again and fill in “Number of issuers”.');
  });

  it('asks for a bridge only on a figure that both dates have', async () => {
    const files = { 'b.csv': 'issuer,designation,bacv\nSample Gas,2.B,1000000' };
    await server.importFiles(files, { company: 'other', asOf: '2024-12-31' });
    const page = await open(server);
    const asked = [];
    page.on('request', (request) => request.postData()?.includes('query Bridge') && asked.push(request.postDataJSON()));
    await page.goto(`${server.address}/#/bridge?id=other`);
    // 1,000,000 × 0.01523 × 2.40
    expect(await cells(page, 'Causes', 'As of 2024-12-31')).toContain('36,552');
    expect(asked.map(({ variables }) => variables.key)).toEqual(['naic.bonds.total']);
  });

  it('forgets a refused import once its options change', async () => {
    const token = (await ballast.run('tokens', 'create', 'limited', '--write', '--company', 'acme')).stdout.trim();
    const page = await open(server, '#/import');
    await page.evaluate((secret) => sessionStorage.setItem('ballast-token', secret), token);
    await page.getByLabel('Company id').fill('other');
    await page.getByLabel('As of').fill('2025-12-31');
    await page.locator('[type=file]').setInputFiles(ballast.write('one.csv', 'designation,bacv\n6,1'));
    await page.getByRole('button', { name: 'Confirm the import' }).click();
    await page.getByText('This token is not for "other".').waitFor();
    await page.getByLabel('Company id').fill('acme');
    await page.getByText('Ready: acme').waitFor();
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  it('says what is wrong with an address', async () => {
    const page = await open(server, '#/compare?company=acme&key=naic.raito');
    expect(await page.getByRole('alert').innerText()).toContain('"naic.ratio"');
  });

  it('asks for a token when the server wants one', async () => {
    const token = (await ballast.run('tokens', 'create', 'reader')).stdout.trim();
    const page = await open(await ballast.serve('--require-tokens'), '#/company?id=acme', { expectedErrors: ['401'] });
    const signIn = async (text) => {
      await page.getByLabel('Token').fill(text);
      await page.keyboard.press('Enter');
    };
    await signIn('wrong');
    expect(await page.getByRole('alert').innerText()).toContain('not valid');
    expect(await seriousFindings(page)).toEqual([]);
    await signIn(token);
    await page.getByRole('heading', { name: NAME }).waitFor();
    await page.getByRole('link', { name: 'Import' }).click();
    await page.getByText('Your token is read-only.').waitFor();
  });
});

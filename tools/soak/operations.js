// A mix of reads and writes. Each client has companies of its own, so that it can check every answer.
import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';

const COMPANIES_EACH = 8;
const YEARS = [2022, 2023, 2024];
const ERRORS = 'errors { code message }';
const IMPORT = `mutation ($input: ImportInput!) { result: importFiles(input: $input) { ${ERRORS} } }`;
const START = `mutation ($input: ImportInput!) { result: startImport(input: $input) { job { id } ${ERRORS} } }`;
const TOTAL = 'naic.bonds.total';

/** One NAIC 6 bond, which is charged 0.30 × 2.40 for each dollar. */
const chargeOn = (hundreds) => String(hundreds * 72);

export class Client {
  /** The hundreds of dollars that are stored, by company and then by year. */
  stored = new Map();
  count = 0;

  constructor(name, ask, random) {
    Object.assign(this, { name, ask, random });
  }

  pick(items) {
    return items[this.random(items.length)];
  }

  anyFiling() {
    const company = this.pick([...this.stored.keys()]);
    const [year, hundreds] = this.pick([...this.stored.get(company)]);
    return { company, year, hundreds, asOf: `${year}-12-31` };
  }

  async mutate(mutation, variables) {
    const { result } = await this.ask(mutation, variables);
    assert.deepEqual(result.errors, []);
    return result;
  }

  nextImport() {
    const company = `${this.name}-${this.random(COMPANIES_EACH)}`;
    const year = this.pick(YEARS);
    const hundreds = (this.count += 1);
    this.stored.set(company, (this.stored.get(company) ?? new Map()).set(year, hundreds));
    const files = [{ name: 'bonds.csv', text: `issuer,designation,bacv\nSample Rail,6,${hundreds * 100}` }];
    return { input: { company, asOf: `${year}-12-31`, files } };
  }

  import() {
    return this.mutate(IMPORT, this.nextImport());
  }

  async job() {
    let { job } = await this.mutate(START, this.nextImport());
    for (let polls = 0; polls < 2000 && job.state !== 'DONE'; polls += 1) {
      await pause(30);
      ({ job } = await this.ask(`{ job(id: "${job.id}") { id state } }`));
    }
    assert.equal(job.state, 'DONE');
  }

  rename() {
    const { company } = this.anyFiling();
    return this.mutate(
      `mutation { result: renameCompany(id: "${company}", name: "Name ${this.random(1e6)}") { ${ERRORS} } }`,
    );
  }

  peerGroup() {
    const members = JSON.stringify([...this.stored.keys()]);
    return this.mutate(`mutation { result: setPeerGroup(id: "${this.name}", companies: ${members}) { ${ERRORS} } }`);
  }

  rates() {
    const text = `Date,1 Yr,10 Yr\n2024-12-${10 + this.random(20)},4.${this.random(100)},4.5`;
    const mutation = `mutation ($files: [FileInput!]!) { result: importRates(files: $files) { ${ERRORS} } }`;
    return this.mutate(mutation, { files: [{ name: 'rates.csv', text }] });
  }

  delete() {
    const { company, year, asOf } = this.anyFiling();
    const years = this.stored.get(company);
    if (years.size > 1 && this.random(2)) {
      years.delete(year);
      return this.mutate(`mutation { result: deleteFiling(company: "${company}", asOf: "${asOf}") { ${ERRORS} } }`);
    }
    this.stored.delete(company);
    return this.mutate(`mutation { result: deleteCompany(id: "${company}") { ${ERRORS} } }`);
  }

  async compare() {
    const { company, hundreds, asOf } = this.anyFiling();
    const question = `companies: ["${company}"], keys: ["${TOTAL}"], asOf: "${asOf}", rules: "naic-2024"`;
    const { compare } = await this.ask(`{ compare(${question}) { rows { cells { value } } } }`);
    assert.equal(compare.rows[0].cells[0].value, chargeOn(hundreds));
  }

  async trend() {
    const { company } = this.anyFiling();
    const { trend } = await this.ask(`{ trend(companies: ["${company}"], keys: ["${TOTAL}"]) { points { value } } }`);
    const expected = [...this.stored.get(company)]
      .sort(([a], [b]) => a - b)
      .map(([, hundreds]) => ({ value: chargeOn(hundreds) }));
    assert.deepEqual(trend[0].points, expected);
  }

  async holdings() {
    const { company, hundreds, asOf } = this.anyFiling();
    const figure = `figure(key: "${TOTAL}") { holdings { nodes { carryingValue } } }`;
    const answer = await this.ask(
      `{ company(id: "${company}") { filing(asOf: "${asOf}") { capital { ${figure} } } } }`,
    );
    assert.deepEqual(answer.company.filing.capital.figure.holdings.nodes, [{ carryingValue: String(hundreds * 100) }]);
  }

  async whatIf() {
    const { company, hundreds, asOf } = this.anyFiling();
    const question = `filing: { company: "${company}", asOf: "${asOf}" }, changes: { sell: [{ percent: "50" }] }`;
    const { whatIf } = await this.ask(`{ whatIf(${question}) { figures(keys: ["${TOTAL}"]) { after } } }`);
    assert.equal(whatIf.figures[0].after, chargeOn(hundreds / 2));
  }

  async audit() {
    const { company } = this.anyFiling();
    const { auditTrail } = await this.ask(`{ auditTrail(company: "${company}", first: 1) { nodes { companyId } } }`);
    assert.deepEqual(auditTrail.nodes, [{ companyId: company }]);
  }
}

/** How many of each hundred operations are of each kind. */
export const WRITES = { import: 18, rename: 17, peerGroup: 8, rates: 4, job: 1, delete: 2 };
export const READS = { trend: 26, compare: 12, audit: 6, holdings: 4, whatIf: 2 };

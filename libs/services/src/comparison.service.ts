import {
  type Comparison,
  comparisonOf,
  type Condition,
  type Measure,
  measureOf,
  type Observations,
  type Ranking,
  rankingOf,
  requireBounds,
  type Series,
  seriesOf,
} from '@ballast/analysis';
import { type IsoDate, refuse } from '@ballast/core';
import type { Company, Revision } from '@ballast/store';
import type { AssessmentService } from './assessments/assessment.service';
import type { CompanyService } from './company.service';
import type { FilingService } from './filing.service';
import type { PeerGroupService } from './peer-group.service';

interface Peers {
  /** With neither these nor a group, all companies. */
  readonly companies?: readonly string[] | null;
  /** A peer group, whose members follow the companies named. */
  readonly group?: string | null;
  /** The key of a figure to divide the others by. */
  readonly per?: string | null;
  readonly rules?: string | null;
  readonly knownAt?: string | null;
}

interface Question extends Peers {
  readonly keys: readonly string[];
}

interface CompareQuestion extends Question {
  readonly asOf?: IsoDate | null;
}

interface TrendQuestion extends Question {
  readonly from?: IsoDate | null;
  readonly to?: IsoDate | null;
}

interface RankQuestion extends Peers {
  readonly key: string;
  readonly asOf?: IsoDate | null;
  readonly where?: readonly Condition[] | null;
  readonly ascending?: boolean | null;
}

const latestBy = (filings: readonly Revision[], asOf?: IsoDate | null): Revision[] =>
  filings.filter((filing) => !asOf || filing.asOf <= asOf).slice(-1);

/** Figures across companies and dates, in a number of statements that does not grow with either. */
export class ComparisonService {
  constructor(
    private readonly companies: CompanyService,
    private readonly peerGroups: PeerGroupService,
    private readonly filings: FilingService,
    private readonly assessments: AssessmentService,
  ) {}

  /** Companies side by side, each by its latest filing on or before the date. */
  async compare(question: CompareQuestion): Promise<Comparison> {
    return comparisonOf(await this.observe(question, (filings) => latestBy(filings, question.asOf)), question);
  }

  async latestFilings(
    peers: Peers & Pick<CompareQuestion, 'asOf'>,
  ): Promise<{ company: Company; revision?: Revision }[]> {
    const [companies, filings] = await this.peersAndFilings(peers);
    return companies.map((company, at) => ({ company, revision: latestBy(filings[at] ?? [], peers.asOf)[0] }));
  }

  async rank({ key, where, ascending, ...peers }: RankQuestion): Promise<Ranking> {
    const conditions = where ?? [];
    requireBounds(conditions);
    const named = peers.companies && [...new Set(peers.companies)];
    const { rows, companies } = await this.compare({ ...peers, companies: named, keys: [key] });
    const [row] = rows;
    if (!row) throw new Error('A comparison has a row for each key.');
    if (!conditions.length) return rankingOf(row, { ascending });

    const screened = await this.compare({
      ...peers,
      companies: companies.map(({ id }) => id),
      per: null,
      keys: conditions.map((condition) => condition.key),
    });
    return rankingOf(row, { ascending, conditions, conditionRows: screened.rows });
  }

  /** A series for each company and key, over its filings between two dates, both included. */
  async trend(question: TrendQuestion): Promise<Series[]> {
    const { from, to } = question;
    if (from && to && from > to) refuse('INVALID_VALUE', `The period ends (${to}) before it starts (${from}).`);
    const isInPeriod = ({ asOf }: Revision): boolean => (!from || asOf >= from) && (!to || asOf <= to);
    return seriesOf(await this.observe(question, (filings) => filings.filter(isInPeriod)));
  }

  /** The values in the filings that `choose` picks from each company's. */
  private async observe(question: Question, choose: (filings: Revision[]) => Revision[]): Promise<Observations> {
    const { rules, knownAt } = question;
    const measure: Measure = measureOf(question.keys, question.per);
    const [companies, current] = await this.peersAndFilings(question);
    const chosen = current.map(choose);
    const requests = chosen.flat().map((revision) => ({ revision, rules, knownAt }));
    const values = await this.assessments.values(requests, measure.keys);

    // The values come in the order of the requests.
    let next = 0;
    const observed = ({ asOf, number }: Revision) => {
      const found = values[next];
      if (!found) throw new Error('There are values for each request.');
      next += 1;
      return { asOf, revision: number, rules: found.rules, byKey: found.byKey };
    };
    return {
      measure,
      companies: companies.map((company, index) => ({ company, filings: chosen[index]?.map(observed) ?? [] })),
    };
  }

  private async peersAndFilings(peers: Peers): Promise<[readonly Company[], Revision[][]]> {
    const { companies: named, group, knownAt } = peers;
    // With the ids known, neither statement has to wait for the other.
    if (named && !group) return Promise.all([this.companies.require(named), this.filings.current(named, knownAt)]);
    const companies = group ? await this.withGroup(named ?? [], group) : await this.companies.search();
    const ids = companies.map(({ id }) => id);
    return [companies, await this.filings.current(ids, knownAt)];
  }

  private async withGroup(named: readonly string[], groupId: string): Promise<Company[]> {
    const group = await this.peerGroups.require(groupId);
    const others = group.companies.filter(({ id }) => !named.includes(id));
    return [...(await this.companies.require(named)), ...others];
  }
}

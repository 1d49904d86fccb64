import { amountHeld, Book, classNameOf, DESIGNATION_CATEGORIES, type Holding, nameOf, summary } from '@ballast/book';
import { Decimal, type DecimalText, groupBy, type Notice, quoted, refuse, totalOf } from '@ballast/core';
import type { Candidate } from '@ballast/filing';
import { decimalOf } from '@ballast/rates';
import { type Assessed, type Case, valuedFigure } from '../case';
import { startingPoint } from '../starting-point';
import { withCandidates } from './candidates';
import { expectedReturns, type YieldBasis } from './expected-return';
import { holdingSlopes } from './holding-slopes';
import { retainedIn } from './stress/stressed-filing';

const CONTROL_LEVEL = 'naic.authorizedControlLevel';
const ASSUMED_COST_OF_CAPITAL_PERCENT = '10';
/** BBB+, over which investors quote break-even spreads. */
const BENCHMARK = '2.A';

const GROUPS = {
  holding: (holding: Holding) => [String(holding.position), nameOf(holding)],
  issuer: (holding: Holding) => [
    holding.issuerKey ?? '',
    holding.issuerKey ? (holding.issuerName ?? nameOf(holding)) : 'No issuer',
  ],
  assetClass: ({ assetClass }: Holding) => [assetClass, classNameOf(assetClass)],
  designation: ({ backing, designation }: Holding) =>
    Array<string>(2).fill(backing === 'government' ? 'Exempt' : (designation ?? 'No designation')),
} satisfies Record<string, (holding: Holding) => string[]>;

export type ReturnGrouping = keyof typeof GROUPS;
export const RETURN_GROUPINGS = Object.keys(GROUPS) as ReturnGrouping[];

export interface ReturnQuestion {
  /** The required capital that is measured. Authorized control level RBC by default. */
  readonly key?: string | null;
  /** How many times that is held. By default the filing's own RBC ratio, or 1 for another key. */
  readonly targetRatio?: DecimalText | null;
  readonly costOfCapitalPercent?: DecimalText | null;
  readonly by?: ReturnGrouping | null;
  readonly candidates?: readonly Candidate[] | null;
}

/** Percentages are of carrying value, a year. The yield, the loss and the return are of the holdings that have a yield. */
export interface ReturnRow {
  readonly id: string;
  readonly label: string;
  readonly description?: string;
  readonly carryingValue: DecimalText;
  /** Its marginal required capital, times the target ratio. */
  readonly capital: DecimalText;
  readonly capitalPercent: DecimalText | null;
  readonly yieldPercent: DecimalText | null;
  readonly yieldBasis?: YieldBasis;
  readonly defaultLossPercent: DecimalText | null;
  /** Null without a yield, or if it takes no capital. */
  readonly returnOnCapitalPercent: DecimalText | null;
}

export interface BreakEven {
  readonly designation: string;
  readonly capitalPercent: DecimalText;
  readonly defaultLossBp: DecimalText;
  /** Over Treasuries: the default loss and the cost of the capital. */
  readonly spreadBp: DecimalText;
  readonly overBbbPlusBp: DecimalText;
}

export interface ReturnOnCapital {
  readonly key: string;
  readonly targetRatio: DecimalText;
  readonly costOfCapitalPercent: DecimalText;
  /** Total adjusted capital less what the target ratio takes. Null for another key than the control level. */
  readonly excessCapital: DecimalText | null;
  /** By the capital that they take, largest first. */
  readonly rows: readonly ReturnRow[];
  /** For a dollar of each, in their order. */
  readonly candidates: readonly ReturnRow[];
  readonly breakEvens: readonly BreakEven[];
  readonly warnings: readonly Notice[];
}

interface Measured {
  readonly holding: Holding;
  readonly amount: number;
  readonly capital: number;
  readonly yieldPercent?: number;
  readonly yieldBasis?: YieldBasis;
  readonly defaultLossPercent: number;
}

function rowOf(id: string, label: string, members: readonly Measured[], retained: number): ReturnRow {
  const earning = members.filter(({ yieldPercent }) => yieldPercent !== undefined);
  const total = (some: readonly Measured[], of: (one: Measured) => number): number =>
    some.reduce((sum, one) => sum + of(one), 0);
  const over = (part: number, whole: number): DecimalText | null => (whole > 0 ? decimalOf(part / whole) : null);
  const [amount, capital] = [total(earning, (one) => one.amount), total(members, (one) => one.capital)];
  const income = total(earning, (one) => one.amount * (one.yieldPercent ?? 0));
  const losses = total(earning, (one) => one.amount * one.defaultLossPercent);
  const [only] = members.length === 1 ? members : [];
  return {
    id,
    label,
    description: only && label === nameOf(only.holding) ? (only.holding.issuer ?? only.holding.description) : undefined,
    carryingValue: totalOf(members.map(({ holding }) => amountHeld(holding))).toFixed(),
    capital: decimalOf(capital, 4),
    capitalPercent: over(
      capital * 100,
      total(members, (one) => one.amount),
    ),
    yieldPercent: over(income, amount),
    yieldBasis: only?.yieldBasis,
    defaultLossPercent: over(losses, amount),
    returnOnCapitalPercent: over(
      (income - losses) * retained,
      total(earning, (one) => one.capital),
    ),
  };
}

function targetOf({ assessment: { graph } }: Case, key: string, given: DecimalText | null | undefined): Decimal {
  const target = new Decimal(given ?? (key === CONTROL_LEVEL ? valuedFigure(graph, 'naic.ratio').value : 1));
  if (target.lte(0) || target.gt(100))
    refuse('INVALID_VALUE', 'The target ratio must be above 0 and at most 100. A ratio of 800% is 8.');
  return target;
}

function measuredOn(assessed: Assessed, key: string, target: Decimal): (holding: Holding) => Measured {
  const figure = valuedFigure(assessed.assessment.graph, key);
  if (figure.unit !== 'dollars') refuse('INVALID_VALUE', `${quoted(key)} is not an amount of required capital.`);
  if (figure.isReported)
    refuse('NO_VALUE', `The filing has only the ${key} that the company reported, which no holding moves.`);
  const [slopeAt, returnOf] = [holdingSlopes(assessed, figure), expectedReturns(assessed.filing)];
  return (holding) => {
    const amount = amountHeld(holding).toNumber();
    return { holding, amount, capital: slopeAt(holding.position) * amount * target.toNumber(), ...returnOf(holding) };
  };
}

function breakEvensOf(probes: readonly Measured[], costPercent: number, retained: number): BreakEven[] {
  const spreadOf = ({ capital, defaultLossPercent }: Measured): number =>
    (defaultLossPercent + (capital / retained) * costPercent) * 100;
  const benchmark = probes.find(({ holding }) => holding.designation === BENCHMARK) as Measured;
  return probes.map((probe) => ({
    designation: probe.holding.designation ?? '',
    capitalPercent: decimalOf(probe.capital * 100),
    defaultLossBp: decimalOf(probe.defaultLossPercent * 100, 2),
    spreadBp: decimalOf(spreadOf(probe), 2),
    overBbbPlusBp: decimalOf(spreadOf(probe) - spreadOf(benchmark), 2),
  }));
}

/** Yield less expected default loss, over the marginal capital that is held at a target ratio. */
export async function returnOnCapital(base: Case, question: ReturnQuestion = {}): Promise<ReturnOnCapital> {
  const key = question.key ?? CONTROL_LEVEL;
  const { graph } = base.assessment;
  const required = valuedFigure(graph, key).value;
  const target = targetOf(base, key, question.targetRatio);
  const costOfCapitalPercent = question.costOfCapitalPercent ?? ASSUMED_COST_OF_CAPITAL_PERCENT;
  const { filing } = startingPoint(base.filing, graph);
  const book = filing.holdings ?? Book.of([]);
  const assessedAs = async (variant: typeof filing): Promise<Assessed> => ({
    ...base,
    filing: variant,
    assessment: await base.reassess(variant, base.rules),
  });
  const retained = retainedIn(filing).toNumber();

  const ceded = book.holdings.filter(({ heldAs }) => heldAs === 'ceded');
  const held = book.holdings
    .filter(({ heldAs }) => heldAs !== 'ceded')
    .map(measuredOn(filing === base.filing ? base : await assessedAs(filing), key, target));
  const groupOf = GROUPS[question.by ?? 'assetClass'];
  const rows = Array.from(
    groupBy(held, ({ holding }) => groupOf(holding)[0] ?? ''),
    ([id, members]) => rowOf(id, groupOf((members[0] as Measured).holding)[1] ?? '', members, retained),
  ).sort((a, b) => Number(b.capital) - Number(a.capital));

  const candidates = question.candidates ?? [];
  const probes = DESIGNATION_CATEGORIES.slice(0, -1).map(
    (designation) => ({ designation, assetClass: 'bond', issuer: 'A new issuer' }) as const,
  );
  const probed = await withCandidates(filing, [...candidates, ...probes]);
  const measure = measuredOn(await assessedAs(probed), key, target);
  const added = Array.from({ length: candidates.length + probes.length }, (_, at) => {
    const one = measure((probed.holdings as Book).holdingAt(book.length + at));
    // A stated return is already net of defaults.
    const given = candidates[at]?.returnPercent;
    return given ? { ...one, yieldPercent: Number(given), yieldBasis: 'stated' as const, defaultLossPercent: 0 } : one;
  });

  const capital = key === CONTROL_LEVEL ? graph.figure('naic.totalAdjustedCapital')?.value : undefined;
  const lacking = held
    .filter(({ yieldPercent, amount }) => yieldPercent === undefined && amount)
    .map(({ holding }) => holding);
  const assumed = [
    question.costOfCapitalPercent
      ? ''
      : `Break-even spreads assume a cost of capital of ${ASSUMED_COST_OF_CAPITAL_PERCENT}%.`,
    'Default losses are S&P’s average one-year rates for corporate issuers, at an assumed recovery of 40%. Holdings without a designation bear none.',
    retained < 1 ? 'The ceded share of each holding’s return is left out, as its capital is.' : '',
  ];
  return {
    key,
    targetRatio: target.toDecimalPlaces(6).toFixed(),
    costOfCapitalPercent,
    excessCapital: capital ? target.times(required).negated().plus(capital).toFixed(2).replace('-0.00', '0.00') : null,
    rows,
    candidates: added
      .slice(0, candidates.length)
      .map((one, at) =>
        rowOf(
          String(at + 1),
          candidates[at]?.id ?? candidates[at]?.issuer ?? candidates[at]?.description ?? `Candidate ${at + 1}`,
          [one],
          retained,
        ),
      ),
    breakEvens: breakEvensOf(added.slice(candidates.length), Number(costOfCapitalPercent), retained || 1),
    warnings: [
      ...summary(
        'NO_YIELD',
        lacking,
        'no yieldPercent or plausible coupon, so left out of the yields and returns, though not of the capital.',
      ),
      ...summary('RETURN_ASSUMED', ceded, 'ceded, so left out: the return is the reinsurer’s.'),
      { code: 'RETURN_ASSUMED', message: assumed.filter(Boolean).join(' ') },
    ],
  };
}

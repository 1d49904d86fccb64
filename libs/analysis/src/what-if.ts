import { Book, type Downgrade, type Sale, Trading } from '@ballast/book';
import {
  type Assessment,
  catalog,
  type CatalogEntry,
  curveOf,
  type Filing,
  headlineKeys,
  MODELS,
  revisedFiling,
  withEstimatesRescaled,
} from '@ballast/capital';
import { Decimal, type DecimalText, InputError, type Notice, quoted, refuse, RuleSet } from '@ballast/core';
import { overridden, type Override, sectionOf, type TradeList } from '@ballast/filing';
import type { Case } from './case';
import { exactDifference } from './exact-parts';
import { BOUGHT_ON_SPREAD_CURVE, withCashFlowsScaled, withCurveShifted, withSpreadsHeld } from './pricing-changes';
import { startingPoint } from './starting-point';
import { afterTrades } from './trade-list';

export interface InputChange {
  readonly path: string;
  readonly value?: string | null;
  readonly add?: DecimalText | null;
}

/** Applied in this order, so a downgrade falls on what is left after sales, and not on purchases. */
export interface Changes {
  readonly trades?: TradeList | null;
  readonly sell?: readonly Sale[] | null;
  readonly downgrade?: readonly Downgrade[] | null;
  readonly buy?: readonly object[] | null;
  /** A parallel move in the curve. */
  readonly rateShiftBp?: DecimalText | null;
  readonly inputs?: readonly InputChange[] | null;
  readonly factors?: readonly Override[] | null;
}

const FIXED = ['format', 'company', 'amountsIn', 'holdings', 'fromHistory'];

/** A copy with one value changed. The reader then checks it as it would a filing. */
function withInput(part: unknown, steps: readonly string[], change: InputChange): unknown {
  const fault = (message: string): never => refuse('INVALID_VALUE', message, { column: change.path });
  const [step, ...rest] = steps;
  if (step === undefined) {
    const { value, add } = change;
    const given = [value, add].filter((one) => one !== undefined && one !== null);
    if (given.length !== 1 || given[0] === '') fault('Give either a value or an amount to add.');
    if (add && part !== undefined && !(typeof part === 'string' && /^-?[\d.]+$/.test(part)))
      fault('This is not a number, so nothing can be added to it.');
    return add ? new Decimal((part as string | undefined) ?? 0).plus(add).toFixed() : value;
  }
  if (Array.isArray(part) || /^\d+$/.test(step)) {
    const rows: unknown[] = Array.isArray(part) ? part : [];
    if (!/^\d+$/.test(step) || Number(step) >= rows.length)
      fault(`There is no row ${quoted(step)}. The list has ${rows.length}, counted from 0.`);
    return rows.with(Number(step), withInput(rows[Number(step)], rest, change));
  }
  if (part !== undefined && typeof part !== 'object') fault('The path goes on beyond a single value.');
  const group = new Map(Object.entries(part ?? {}));
  return Object.fromEntries(group.set(step, withInput(group.get(step), rest, change)));
}

/** Two models' inputs that come from one line of a statement, such as capital and surplus, change together. */
function withTwins(changes: readonly InputChange[], { sources = [] }: Filing): InputChange[] {
  const paths = changes.map(({ path }) => path.replace(/^filing\./, ''));
  const withoutModel = (path: string): string => path.replace(/^\w+/, '');
  const twins = changes.flatMap((change, at) => {
    const own = sources.find(({ input }) => input === paths[at]);
    return sources
      .filter(({ input, source }) => source === own?.source && withoutModel(input) === withoutModel(own.input))
      .flatMap(({ input }) => (paths.includes(input) ? [] : { ...change, path: input }));
  });
  return [...changes, ...twins];
}

export async function changedFiling(base: Filing, changes: Changes): Promise<{ filing: Filing; warnings: Notice[] }> {
  const { filing: before, warnings } = changes.trades
    ? await afterTrades(base, changes.trades)
    : { filing: base, warnings: [] };
  const movesCurve =
    changes.rateShiftBp ?? (curveOf(before) && changes.inputs?.some(({ path }) => /^(filing\.)?curve\./.test(path)));
  const { holdings, ...rest } = movesCurve
    ? withCurveShifted(before, changes.rateShiftBp ?? '0', 'rateShiftBp')
    : before;
  const trading = new Trading(holdings ?? Book.of([]));
  changes.sell?.forEach((sale, at) => trading.sell(sale, `sell.${at}`));
  changes.downgrade?.forEach((change, at) => trading.downgrade(change, `downgrade.${at}`));
  const sections = withTwins(changes.inputs ?? [], before).reduce<unknown>((content, change) => {
    const steps = change.path.replace(/^filing\./, '').split('.');
    if (FIXED.includes(steps[0] ?? ''))
      refuse('INVALID_VALUE', 'This cannot be set. To change holdings, buy, sell or downgrade them.', {
        column: change.path,
      });
    return withInput(content, steps, change);
  }, rest);
  const revised = await revisedFiling(before, {
    sections: sections as Record<string, unknown>,
    held: holdings && trading.book,
    bought: changes.buy ?? [],
  });
  const { filing, warnings: ofSpreads } = withSpreadsHeld(
    base,
    withCashFlowsScaled(base, withEstimatesRescaled(before, revised.filing)),
  );
  const isBought = Boolean(changes.buy?.length) || changes.trades?.trades.some(({ side }) => side === 'buy');
  if (isBought && base.pricing?.spreadCurve) warnings.push(BOUGHT_ON_SPREAD_CURVE);
  return { filing, warnings: [...warnings, ...trading.notices, ...revised.warnings, ...ofSpreads] };
}

export interface FigureChange extends CatalogEntry {
  readonly before: DecimalText | null;
  readonly after: DecimalText | null;
  readonly change: DecimalText | null;
  /** Why either has no value. */
  readonly missing: string | null;
  /** Either value is. */
  readonly isReported: boolean;
  readonly isReportedAfter: boolean;
}

/** The main results that either side has. */
export const mainKeys = (...sides: readonly Assessment[]): string[] =>
  headlineKeys('summary').filter((key) => sides.some(({ graph }) => graph.figure(key)?.value));

export function figureChanges(from: Assessment, to: Assessment, keys?: readonly string[] | null): FigureChange[] {
  return (keys ?? mainKeys(from, to)).map((key) => {
    const sides = [from.graph.figure(key), to.graph.figure(key)];
    const [before = null, after = null] = sides.map((figure) => figure?.value ?? null);
    const reasons = new Set(
      sides.flatMap((figure) => (figure ? (figure.missing ?? []) : 'The filing has no inputs for this figure.')),
    );
    return {
      ...catalog().entry(key),
      before,
      after,
      change: before && after && exactDifference(after, before),
      missing: [...reasons].join(' ') || null,
      isReported: sides.some((figure) => figure?.isReported),
      isReportedAfter: Boolean(sides[1]?.isReported),
    };
  });
}

/** What changes cannot move in a filing's results. */
export const limitsOfWhatIf = (filing: Filing, { graph }: Assessment, isTraded: boolean): Notice[] =>
  MODELS.flatMap((model) => {
    const input = sectionOf(filing, model);
    return (input ? model.whatIfLimits?.(input, { isTraded, graph }) : undefined) ?? [];
  });

/** The case as it would be after the changes. Nothing is stored. */
export async function whatIf(base: Case, changes: Changes): Promise<Case> {
  const held = startingPoint(base.filing, base.assessment.graph);
  const { filing, warnings } = await changedFiling(held.filing, changes);
  warnings.push(...held.warnings);
  const faults: Notice[] = [];
  const factors = overridden(base.rules, changes.factors ?? [], 'What if', (path, code, message) =>
    faults.push({ code, message, column: path.join('.') }),
  );
  if (faults.length) throw new InputError(faults);
  const rules = factors.length
    ? new RuleSet({ ...base.rules.definition, id: `${base.rules.id}+changes`, factors }, base.rules)
    : base.rules;
  const assessment = await base.reassess(filing, rules);
  const isTraded = [changes.buy, changes.sell, changes.trades?.trades].some((trades) => trades?.length);
  warnings.push(...limitsOfWhatIf(filing, assessment, isTraded));
  return { ...base, filing, rules, assessment: { ...assessment, warnings: [...warnings, ...assessment.warnings] } };
}

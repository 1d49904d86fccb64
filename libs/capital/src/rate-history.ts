import { TARGET_RATINGS } from '@ballast/book';
import type { EstimatedShifts } from '@ballast/convexity';
import { type IsoDate, type Notice, type RuleSet, yearOf } from '@ballast/core';
import { deviationsFor } from '@ballast/credit';
import { type Book, type BookEstimates, bucketsOf, withKeyTerms } from '@ballast/fpc';
import {
  canBePriced,
  correlationsOf,
  decimalOf,
  pointsOf,
  type RateHistory,
  stressShifts,
  volatilityOf,
  WINDOW_YEARS,
  type Windows,
  YieldCurve,
} from '@ballast/rates';
import { type Filing, isPriced, type Reading, withImpliedModels } from './filing';
import type { FromHistory } from './history-inputs';
import { BUILT_IN_RULES } from './rule-book';

/** Pricing goes through every holding, so a larger book is priced only if that is asked for. */
const MAX_PRICED_UNASKED = 20_000;

const hasSpModels = ({ spLife, convexity, fpc, closedBlock }: Filing): boolean =>
  Boolean(spLife ?? convexity ?? fpc ?? closedBlock);

/** Stored rates alone never change a charge of S&P's that the filing asks for. Rates that are given with it can. */
function modelsToAdd(filing: Filing, isAsked: boolean): FromHistory['models'] {
  const { holdings } = filing;
  if (!canBePriced(holdings) || isPriced(filing)) return undefined;
  if (hasSpModels(filing)) return isAsked ? ['pricing'] : undefined;
  return isAsked || (holdings?.length ?? 0) <= MAX_PRICED_UNASKED ? ['pricing', 'convexity', 'spLife'] : undefined;
}

/** Whether the filing has a model that history could supply anything to. */
export const usesRates = (filing: Filing): boolean =>
  Boolean(filing.convexity?.scenarios ?? filing.fpc ?? modelsToAdd(filing, false)) || isPriced(filing);

/** The Treasury curve of a date, if the history has its short end and its long one. */
export function curveOn(history: RateHistory, asOf: IsoDate): FromHistory['curve'] {
  const day = history.dayOn(asOf, [12, 120]);
  return day && { date: day.date, points: pointsOf(day) };
}

export function estimateShifts(
  history: RateHistory,
  curve: YieldCurve,
  asOf: IsoDate,
  rules: RuleSet,
): EstimatedShifts | undefined {
  const model = stressShifts(history, curve, asOf);
  if (!model) return undefined;
  const levels = TARGET_RATINGS.map((rating) => {
    const { upBp, downBp } = model.at(deviationsFor(rules, rating).value?.toNumber() ?? NaN);
    return [rating, { upBp: decimalOf(upBp, 0), downBp: decimalOf(downBp, 0) }];
  });
  const parameters = `mean reversion ${model.meanReversion.toFixed(4)} and volatility ${(model.volatility * 1e4).toFixed(1)} bp`;
  return {
    method: `Hull-White with ${parameters}, from ${model.tradingDays} days of the 10-year rate`,
    levels: Object.fromEntries(levels) as EstimatedShifts['levels'],
  };
}

export const windowsText = ({ windowYears, coveredYears }: Windows): string =>
  `daily changes over ${windowYears} years, the most volatile of ${coveredYears.join(', ')}${coveredYears.length < WINDOW_YEARS.length ? ' (the history covers no more)' : ''}`;

function estimateBook(
  { id, delta }: Book,
  history: RateHistory,
  asOf: IsoDate,
  deviations: number | undefined,
): BookEstimates[] {
  if (!delta) return [];
  const horizon = Number(delta.horizonMonths ?? 12);
  const volatilities = delta.riskPoints.flatMap(({ termMonths, volatilityBp }) => {
    const found =
      volatilityBp === undefined && deviations ? volatilityOf(history, Number(termMonths), asOf, horizon) : undefined;
    if (!found || !deviations) return [];
    return {
      termMonths,
      volatilityBp: decimalOf(found.deviationBp * deviations, 3),
      method: `${deviations} standard deviations over ${horizon} months, from ${windowsText(found)}`,
    };
  });
  const buckets = bucketsOf(delta).map((terms) => terms.map(Number));
  const found = delta.correlations || buckets.length < 2 ? undefined : correlationsOf(history, buckets, asOf);
  const correlations = found && {
    matrix: found.matrix.map((row) => row.map((cell) => decimalOf(cell, 6))),
    method: `from ${windowsText(found)}`,
  };
  return volatilities.length || correlations ? [{ id, volatilities, correlations }] : [];
}

/** Estimated volatilities are a number of deviations that the target rating sets, so they follow a change in it. */
export function withEstimatesRescaled(before: Filing, after: Filing): Filing {
  const { fromHistory } = after;
  const [from, to] = [before, after].map(
    ({ asOf, targetRating }) => deviationsFor(BUILT_IN_RULES.choose(asOf), targetRating).value,
  );
  if (!fromHistory?.books || !from || !to || from.eq(to)) return after;
  const books = fromHistory.books.map((book) => ({
    ...book,
    volatilities: book.volatilities.map(({ termMonths, volatilityBp, method }) => ({
      termMonths,
      volatilityBp: to.times(volatilityBp).dividedBy(from).toDecimalPlaces(3).toFixed(),
      method: method.replace(/^[\d.]+/, to.toFixed()),
    })),
  }));
  return { ...after, fromHistory: { ...fromHistory, books } };
}

function priorSeptember(history: RateHistory, asOf: IsoDate): FromHistory['treasury5Year'] {
  const year = asOf.slice(5) > '09-30' ? yearOf(asOf) : yearOf(asOf) - 1;
  const day = history.dayOn(`${year}-09-30`, [60]);
  return day && { date: day.date, percent: new YieldCurve(pointsOf(day)).percentAt(60).toDecimalPlaces(6).toFixed() };
}

function whyNotPriced(filing: Filing, history: RateHistory): Notice[] {
  if (isPriced(filing) || (!filing.holdings && usesRates(filing))) return [];
  if (!canBePriced(filing.holdings)) {
    const message = 'No holding is priced: none gives its par, coupon and maturity, or its effective duration.';
    return [{ code: 'NOT_PRICED', message }];
  }
  const message = `No holding is priced: the rates have no curve, with a one-year and a ten-year yield, for ${filing.asOf} or the week before.`;
  return curveOn(history, filing.asOf) ? [] : [{ code: 'NOT_PRICED', message }];
}

/**
 * Fills in from rate history what the filing leaves out, and records it in the filing. `isAsked` means that the rates
 * were given with this filing, and are not merely stored.
 */
export function withHistory(stated: Reading, history: RateHistory, isAsked = false): Reading {
  const reading = {
    ...stated,
    warnings: [...stated.warnings, ...(isAsked ? whyNotPriced(stated.filing, history) : [])],
  };
  const models = curveOn(history, reading.filing.asOf) && modelsToAdd(reading.filing, isAsked);
  const filing = withImpliedModels({ ...reading.filing, fromHistory: { models } });
  const { asOf, convexity, fpc, credit, targetRating } = filing;
  if (!usesRates(filing)) return reading;
  const rules = BUILT_IN_RULES.choose(asOf);

  const curve = !filing.curve && (convexity?.scenarios ?? filing.pricing) ? curveOn(history, asOf) : undefined;
  const points = filing.curve ?? curve?.points;
  const lacksShifts =
    convexity &&
    (convexity.scenarios ?? isPriced(filing)) &&
    TARGET_RATINGS.some((rating) => !convexity.shifts?.[rating]);
  const shifts = lacksShifts && points ? estimateShifts(history, new YieldCurve(points), asOf, rules) : undefined;
  const treasury5Year = fpc && credit?.treasury5YearPercent === undefined ? priorSeptember(history, asOf) : undefined;
  const books =
    fpc?.books.flatMap((book) =>
      estimateBook(
        filing.pricing?.gics?.some(({ segment }) => segment === book.id) ? withKeyTerms(book) : book,
        history,
        asOf,
        deviationsFor(rules, targetRating).value?.toNumber(),
      ),
    ) ?? [];

  const taken = [
    curve && `the curve of ${curve.date}`,
    treasury5Year && `the five-year yield of ${treasury5Year.date}`,
    shifts && `convexity shifts, which are Ballast’s own estimates and not S&P’s (${shifts.method})`,
    books.length > 0 && `estimates of volatilities or correlations for ${books.map(({ id }) => id).join(', ')}`,
  ].filter(Boolean);
  if (!taken.length) return reading;
  const notice: Notice = { code: 'FROM_RATE_HISTORY', message: `Rate history supplied ${taken.join('; ')}.` };
  return {
    ...reading,
    filing: { ...reading.filing, fromHistory: { models, curve, shifts, treasury5Year, books } },
    warnings: [...reading.warnings, notice],
  };
}

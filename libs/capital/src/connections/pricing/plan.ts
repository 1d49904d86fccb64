import { chargedHeldAs, optionTestShifts } from '@ballast/sp-life';
import { AT_OWN_RISK, Book as Holdings, type Portfolio, TARGET_RATINGS } from '@ballast/book';
import { MODELED_ASSETS } from '@ballast/convexity';
import type { ModelContext } from '@ballast/core';
import type { Book } from '@ballast/fpc';
import { KEY_TERMS, priceBook, type PricedBook, type PricingBasis } from '@ballast/rates';
import { type Filing, isPriced, modeledSegments } from '../../filing';
import { curveOf } from '../market-inputs';

const STEP_BP = 50;
const MIN_REACH_BP = 300;
const MAX_REACH_BP = 2000;

export const termsOf = ({ delta }: Book): readonly number[] =>
  delta?.riskPoints.map(({ termMonths }) => Number(termMonths)).sort((a, b) => a - b) ?? KEY_TERMS;

/** The partial shift floors each term's DV01 at that term's yield, so every point of the curve needs its own. */
export const convexityTerms = (filing: Filing): number[] =>
  [...new Set([...KEY_TERMS, ...(curveOf(filing)?.points.map(({ termMonths }) => Number(termMonths)) ?? [])])].sort(
    (a, b) => a - b,
  );

/** Even steps each way, as far as any model will ask. */
export function ladderOf({ convexity, fpc, fromHistory }: Filing): number[] {
  const levels = TARGET_RATINGS.flatMap(
    (rating) => convexity?.shifts?.[rating] ?? fromHistory?.shifts?.levels[rating] ?? [],
  );
  const points = [
    ...(fpc?.books.flatMap(({ delta }) => delta?.riskPoints ?? []) ?? []),
    ...(fromHistory?.books?.flatMap(({ volatilities }) => volatilities) ?? []),
  ];
  const asked = [
    ...levels.flatMap(({ upBp, downBp }) => [upBp, downBp]),
    ...points.map(({ volatilityBp }) => volatilityBp),
    ...(fpc?.books.map(({ gamma }) => gamma?.appliedShiftBp) ?? []),
  ];
  const steps = Math.ceil(
    Math.min(Math.max(MIN_REACH_BP, ...asked.map((bp) => Number(bp ?? 0))), MAX_REACH_BP) / STEP_BP,
  );
  return Array.from({ length: steps }, (_, step) => [(step + 1) * STEP_BP, -(step + 1) * STEP_BP]).flat();
}

/** The holdings that the convexity model's values stand for: those outside books and blocks, unless it names them. */
export function convexityCover(filing: Filing) {
  const { convexity } = filing;
  const apart = modeledSegments(filing);
  const isOpen = (segment: string | undefined): boolean => !segment || !apart.includes(segment);
  return {
    kinds: convexity?.covers?.assets ?? MODELED_ASSETS,
    isOpen,
    hasSegment: (segment: string | undefined): boolean =>
      isOpen(segment) || (convexity?.covers?.segments?.includes(segment ?? '') ?? false),
  };
}

/** The holdings that S&P's models charge, and so those that are priced. */
export const atOwnRisk = ({ spLife }: Filing, holdings: Portfolio): Portfolio =>
  holdings.where(spLife ? { heldAs: chargedHeldAs(spLife) } : AT_OWN_RISK);

const inOrder = ({ holdings }: Portfolio) => [...holdings].sort((a, b) => a.position - b.position);

/** What the filing gives pricing to work with, if it has a curve. */
export function pricingBasisOf(filing: Filing): PricingBasis | undefined {
  const { asOf, pricing = {}, holdings = Holdings.of([]) } = filing;
  const curve = curveOf(filing);
  return curve && { asOf, curve, pricing, holdings: inOrder(atOwnRisk(filing, holdings.portfolio())) };
}

/** Prices the filing's positions on every curve that a model needs, or that the company's own values can be checked on. */
export function priceFiling(filing: Filing, portfolio: Portfolio, context: ModelContext): PricedBook | undefined {
  const { asOf, pricing = {}, convexity, fpc, spLife } = filing;
  const curve = curveOf(filing);
  if (!isPriced(filing)) return undefined;
  if (!curve) {
    context.warn({
      code: 'NOT_PRICED',
      message: 'Nothing is priced: the filing has no curve, and rate history has none for its date.',
      column: 'pricing',
    });
    return undefined;
  }
  const stated = [
    ...(convexity?.scenarios ?? []),
    ...(fpc?.books.flatMap(({ gamma }) => gamma?.scenarios ?? []) ?? []),
  ].map(({ shiftBp }) => Number(shiftBp));
  const shiftsBp = [...new Set([...ladderOf(filing), ...stated, ...(spLife ? optionTestShifts(context) : [])])].filter(
    (bp) => Math.abs(bp) > 1 && Math.abs(bp) <= MAX_REACH_BP,
  );
  return priceBook({
    asOf,
    curve,
    holdings: inOrder(portfolio),
    pricing,
    shiftsBp,
    termSets: [KEY_TERMS, ...(convexity ? [convexityTerms(filing)] : []), ...(fpc?.books.map(termsOf) ?? [])],
    keptWith: portfolio.parts.base?.origin,
    onProgress: context.onProgress,
  });
}

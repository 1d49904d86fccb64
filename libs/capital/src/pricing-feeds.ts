import { type Holding, input, type ModelContext, percentInput, product, sum, TARGET_RATINGS } from '@ballast/core';
import type { Filing } from '@ballast/filing';
import { type Book, withKeyTerms } from '@ballast/fpc';
import { decimalOf, netValues, type PricedBook, type PricedGroup, type SpotCheck } from '@ballast/rates';
import { convexityCover, convexityTerms, ladderOf, optionTestShifts, termsOf } from './pricing-plan';

/** An A bond's yield over the curve, for the option test. Its result hardly depends on this. */
const ASSUMED_A_SPREAD = 0.01;

/** What pricing gives the other models. The company's own values are never replaced, only checked. */
class Feeds {
  readonly checks: SpotCheck[] = [];
  /** The paths of the values that were filled in. */
  readonly paths: RegExp[] = [];
  /** The holdings whose options pricing has valued for the convexity model, and for the option test. */
  inConvexity?: ReadonlySet<Holding>;
  inOptionTest?: ReadonlySet<Holding>;
  /** The books whose market risk is from pricing. */
  readonly books = new Set<string>();

  constructor(
    private readonly filing: Filing,
    private readonly priced: PricedBook,
    private readonly context: ModelContext,
  ) {}

  convexity(): Filing['convexity'] {
    const { convexity, fromHistory } = this.filing;
    const { scenarios, groups } = this.priced;
    const { kinds, hasSegment } = convexityCover(this.filing);
    const isCovered = ({ option, segment }: PricedGroup): boolean =>
      option !== undefined && kinds.includes(option) && hasSegment(segment);
    if (!convexity || !groups.some(isCovered)) return convexity;
    const assets = netValues(this.priced, isCovered);
    if (convexity.dv01) this.check('Convexity: DV01', 'convexity.dv01', convexity.dv01, scenarios.dv01(assets));
    const partials = convexity.partialDv01s?.map(({ termMonths, dv01 }, at) =>
      input(`Partial DV01 at ${termMonths} months`, `convexity.partialDv01s.${at}.dv01`, dv01),
    );
    if (partials)
      this.checks.push({
        label: 'Convexity: sum of the partial DV01s',
        stated: sum(...partials),
        priced: scenarios.dv01(assets),
      });
    if (convexity.scenarios) {
      convexity.scenarios.forEach(({ shiftBp, assets: value }, at) =>
        this.check(
          `Convexity: assets at ${shiftBp} bp`,
          `convexity.scenarios.${at}.assets`,
          value,
          scenarios.valueAt(assets, Number(shiftBp), true),
        ),
      );
      return convexity;
    }
    if (!fromHistory?.shifts && !TARGET_RATINGS.some((rating) => convexity.shifts?.[rating])) {
      this.context.warn({
        code: 'INPUT_NOT_USED',
        message: 'Priced values need shifts, from here or from rate history. Without them, factors apply.',
        column: 'convexity.shifts',
      });
      return convexity;
    }

    const hedges = netValues(this.priced, (group) => group.hedges === 'convexity' && hasSegment(group.segment));
    const terms = convexityTerms(this.filing);
    const sensitivities = !convexity.dv01 &&
      !partials && {
        dv01: decimalOf(scenarios.dv01(assets)),
        partialDv01s: terms.map((term) => ({
          termMonths: String(term),
          dv01: decimalOf(scenarios.keyRateDv01(assets, term, terms)),
        })),
      };
    // The company's one DV01 means the full shift, whose values are not floored.
    const isFloored = Boolean(sensitivities || partials);
    const valueAt = (values: Float64Array, bp: number): string => decimalOf(scenarios.valueAt(values, bp, isFloored));
    const filled = {
      ...sensitivities,
      scenarios: [0, ...ladderOf(this.filing)].map((bp) => ({
        shiftBp: String(bp),
        assets: valueAt(assets, bp),
        hedges: valueAt(hedges, bp),
      })),
    };
    this.paths.push(new RegExp(`^convexity\\.(${Object.keys(filled).join('|')})\\b`));
    this.inConvexity = new Set(groups.filter(isCovered).flatMap(({ holdings }) => holdings));
    return { ...filled, ...convexity };
  }

  optionTest(): NonNullable<Filing['spLife']>['optionTest'] {
    const { scenarios, groups } = this.priced;
    const stated = this.filing.spLife?.optionTest;
    const { isOpen, kinds } = convexityCover(this.filing);
    const isModelled = Boolean(this.inConvexity ?? this.filing.convexity?.scenarios);
    const shifts = optionTestShifts(this.context);
    const tested = new Set<Holding>();
    const rows = (['mbs', 'callableBonds'] as const).flatMap((assets) => {
      const isOwn = ({ option, segment }: PricedGroup): boolean => option === assets && isOpen(segment);
      if (!groups.some(isOwn) || (isModelled && kinds.includes(assets))) return [];
      const values = netValues(this.priced, isOwn);
      const [value, up = 0, down = 0] = [
        scenarios.valueAt(values, 0),
        ...shifts.map((bp) => scenarios.changeAt(values, bp)),
      ];
      if (stated) {
        this.checkTest(stated, assets, { up, down });
        return [];
      }
      for (const holding of groups.filter(isOwn).flatMap(({ holdings }) => holdings)) tested.add(holding);
      const duration = Math.max((scenarios.dv01(values) / value) * 1e4, 0);
      const benchmarkYield = Math.min(
        Math.max(scenarios.markets[0]?.parYieldAt(duration * 12) ?? 0, 0) + ASSUMED_A_SPREAD,
        0.99 / duration,
      );
      return {
        name: assets === 'mbs' ? 'Priced MBS' : 'Priced callable bonds',
        assets,
        marketValue: decimalOf(value),
        upPercent: decimalOf((up / value) * 100, 8),
        downPercent: decimalOf((down / value) * 100, 8),
        durationYears: decimalOf(duration, 6),
        benchmarkYieldPercent: decimalOf(benchmarkYield * 100),
      };
    });
    if (!rows.length) return stated;
    this.paths.push(/^spLife\.optionTest\./);
    this.inOptionTest = tested;
    return rows;
  }

  /** Without its GICs a book's assets would look unmatched, so such a book is neither fed nor checked. */
  book(stated: Book, at: number): Book {
    const { scenarios, groups } = this.priced;
    const own = groups.filter(({ segment }) => segment === stated.id);
    if (!own.some(({ kind }) => kind === 'gics')) return stated;
    const path = `fpc.books.${at}`;
    const fill = (part: string): void => {
      this.paths.push(new RegExp(`^${`${path}.${part}`.replaceAll('.', '\\.')}\\b`));
      this.books.add(stated.id);
    };
    const { delta, gamma } = withKeyTerms(stated);
    const liabilityOptions = this.withdrawals(stated.liabilityOptions, own, fill);
    // A hedge of withdrawals counts in MR-6, if the book has that, and so not here.
    const net = netValues(
      this.priced,
      (group) => own.includes(group) && !(liabilityOptions && group.hedges === 'withdrawals'),
    );
    if (
      liabilityOptions &&
      liabilityOptions === stated.liabilityOptions &&
      own.some(({ hedges }) => hedges === 'withdrawals')
    )
      this.context.warn({
        code: 'CROSS_CHECK',
        message: 'These are taken to include the book’s hedges of withdrawals, which count nowhere else.',
        column: `${path}.liabilityOptions`,
      });
    if (gamma?.valueChangeUp1Bp)
      this.check(
        `Book ${stated.id}: 1 bp on all rates`,
        `${path}.gamma.valueChangeUp1Bp`,
        gamma.valueChangeUp1Bp,
        scenarios.changeAt(net, 1),
      );
    const riskPoints = delta.riskPoints.map((point, row) => {
      const [part, change] = [
        `delta.riskPoints.${row}.valueChangeUp1Bp`,
        -scenarios.keyRateDv01(net, Number(point.termMonths), termsOf(stated)),
      ];
      if (point.valueChangeUp1Bp)
        this.check(
          `Book ${stated.id}: 1 bp at ${point.termMonths} months`,
          `${path}.${part}`,
          point.valueChangeUp1Bp,
          change,
        );
      else fill(part);
      return { ...point, valueChangeUp1Bp: point.valueChangeUp1Bp ?? decimalOf(change) };
    });

    gamma?.scenarios?.forEach(({ shiftBp, valueChange }, row) =>
      this.check(
        `Book ${stated.id}: change at ${shiftBp} bp`,
        `${path}.gamma.scenarios.${row}.valueChange`,
        valueChange,
        scenarios.changeAt(net, Number(shiftBp)),
      ),
    );
    if (!gamma?.scenarios) fill('gamma.scenarios');
    const changes =
      gamma?.scenarios ??
      [1, ...ladderOf(this.filing)].map((bp) => ({
        shiftBp: String(bp),
        valueChange: decimalOf(scenarios.changeAt(net, bp)),
      }));
    return {
      ...stated,
      delta: { ...delta, riskPoints },
      gamma: { ...gamma, scenarios: changes },
      liabilityOptions,
    };
  }

  private withdrawals(
    stated: Book['liabilityOptions'],
    own: readonly PricedGroup[],
    fill: (part: string) => void,
  ): Book['liabilityOptions'] {
    const { scenarios } = this.priced;
    const responsive = own.flatMap(({ contract, values, accrued }) =>
      contract ? { ...contract, values, accrued } : [],
    );
    if (!responsive.length || stated?.withdrawn || stated?.contracts) return stated;
    const rises = [0, ...ladderOf(this.filing).filter((bp) => bp > 0)];
    const hedges = netValues(this.priced, (group) => own.includes(group) && group.hedges === 'withdrawals');
    for (const part of ['contracts', 'hedges']) fill(`liabilityOptions.${part}`);
    if (!stated) fill('liabilityOptions.bookValue');
    return {
      bookValue: decimalOf(responsive.reduce((total, { principal }) => total + principal, 0)),
      ...stated,
      contracts: responsive.flatMap(({ id, principal, values, accrued }) =>
        rises.map((bp) => ({
          id,
          shiftBp: String(bp),
          bookValue: decimalOf(principal + accrued),
          marketValue: decimalOf(scenarios.valueAt(values, bp) + accrued),
        })),
      ),
      hedges: rises.map((bp) => ({ shiftBp: String(bp), valueChange: decimalOf(scenarios.changeAt(hedges, bp)) })),
    };
  }

  private checkTest(
    stated: NonNullable<ReturnType<Feeds['optionTest']>>,
    kind: string,
    changes: Record<'up' | 'down', number>,
  ): void {
    const own = stated.flatMap((row, at) =>
      (row.assets ?? 'mbs') === kind ? { ...row, path: `spLife.optionTest.${at}` } : [],
    );
    for (const direction of own.length ? (['up', 'down'] as const) : []) {
      const key = `${direction}Percent` as const;
      const total = sum(
        ...own.map((row) =>
          product(
            input(row.name, `${row.path}.marketValue`, row.marketValue),
            percentInput(row.name, `${row.path}.${key}`, row[key]),
          ),
        ),
      );
      this.checks.push({
        label: `Option test: ${kind}, rates ${direction}`,
        stated: total,
        priced: changes[direction],
      });
    }
  }

  private check(label: string, path: string, stated: string, priced: number): void {
    if (!Number.isNaN(priced)) this.checks.push({ label, stated: input(label, path, stated), priced });
  }
}

/** The filing with the sensitivities that it lacks filled in from its positions. */
export function feedModels(filing: Filing, priced: PricedBook, context: ModelContext) {
  const feeds = new Feeds(filing, priced, context);
  const { fpc, spLife } = filing;
  const convexity = feeds.convexity();
  const fed: Filing = {
    ...filing,
    convexity,
    spLife: spLife && { ...spLife, optionTest: feeds.optionTest() },
    fpc: fpc && { ...fpc, books: fpc.books.map((book, at) => feeds.book(book, at)) },
  };
  const { checks, paths, inConvexity, inOptionTest, books } = feeds;
  return {
    filing: fed,
    checks,
    paths,
    inConvexity,
    inOptionTest,
    books,
    unpriced: [...priced.unpriced.values()].flat(),
    withoutOptions: priced.groups.flatMap(({ option, holdings }) => (option ? [] : holdings)),
  };
}

export type Fed = ReturnType<typeof feedModels>;

import { amountHeld, Book, type Holding, nameOf, summary } from '@ballast/book';
import { type Filing, modeledSegments, pricingBasisOf } from '@ballast/capital';
import {
  counted,
  Decimal,
  type DecimalText,
  Faults,
  firstFew,
  type Notice,
  type Place,
  refuse,
  totalOf,
  ZERO,
} from '@ballast/core';
import type { Candidate, Plan } from '@ballast/filing';
import { FIXED_INCOME, holdingPrices, pricingModel } from '@ballast/rates';
import { withCandidates } from '../candidates';
import { type ExpectedReturn, expectedReturns } from '../expected-return';
import { criteriaFor } from '../selections';
import { fraction } from '../stress/lots';

const MAX_CHOICES = 25_000;

/** A lot that may be sold, or a candidate that may be bought. Its amount is in carrying value. */
export interface Choice {
  readonly side: 'buy' | 'sell';
  /** For a candidate: a dollar of it, placed after the book. */
  readonly holding: Holding;
  readonly candidate?: Candidate;
  /** The index of its row among the plan's sales or purchases. */
  readonly row: number;
  readonly place?: Place;
  readonly most: Decimal;
  /** A year, for each dollar. */
  readonly return: Decimal;
  /** What each dollar of it brings in, or for a purchase takes. */
  readonly cash: Decimal;
  /** What each dollar traded takes out of capital, before tax. */
  readonly loss: Decimal;
}

export const signOf = ({ side }: Choice): 1 | -1 => (side === 'buy' ? 1 : -1);

function returnOf(stated: DecimalText | undefined, expected: () => ExpectedReturn): Decimal | undefined {
  if (stated !== undefined) return fraction(stated);
  const { yieldPercent, defaultLossPercent } = expected();
  return yieldPercent === undefined ? undefined : fraction(yieldPercent - defaultLossPercent);
}

function salesOf({ sell = [] }: Plan, filing: Filing, faults: Faults, warnings: Notice[]): Choice[] {
  const held = (filing.holdings ?? Book.of([])).portfolio();
  const expected = expectedReturns(filing);
  const taken = new Set<number>();
  // Those assets are not the company's to spend on others.
  const apart = modeledSegments(filing);
  return sell.flatMap((sale, row) => {
    const { place, returnPercent, percent = '100', lossPercent, atMarket, costPercent } = sale;
    const met = held.where(criteriaFor(sale, held, warnings)).holdings.filter((holding) => amountHeld(holding).gt(0));
    if (!met.length) faults.add('NO_HOLDINGS', 'No holding with an amount meets this selection.', place);
    const isKept = ({ segment, heldAs }: Holding): boolean =>
      !(sale.segment ?? sale.id) && (heldAs === 'ceded' || apart.includes(segment ?? ''));
    const outcome =
      'ceded, or in a closed block or an FPC book, so not sold. A row that gives the segment or id sells them.';
    warnings.push(...summary('NOT_SOLD', met.filter(isKept), outcome).map((notice) => ({ ...notice, ...place })));
    const selected = met.filter((holding) => !isKept(holding));
    const unknown: Holding[] = [];
    // The first row that selects a lot gives its terms.
    const choices = selected.flatMap((holding): Choice[] => {
      if (taken.size === taken.add(holding.position).size) return [];
      const [amount, earned] = [amountHeld(holding), returnOf(returnPercent, () => expected(holding))];
      const proceeds = atMarket
        ? holding.marketValue && new Decimal(holding.marketValue).dividedBy(amount).toDecimalPlaces(12)
        : fraction(lossPercent).negated().plus(1);
      if (!earned || !proceeds) {
        unknown.push(holding);
        return [];
      }
      const cash = proceeds.minus(fraction(costPercent));
      return [
        {
          side: 'sell',
          holding,
          row,
          place,
          most: amount.times(fraction(percent)),
          return: earned,
          cash,
          loss: cash.negated().plus(1),
        },
      ];
    });
    const lack = `${counted(unknown.length, 'holding')} here ${atMarket ? 'lack a yield or a market value' : 'lack a yield'}: ${firstFew(unknown.map(nameOf))}.`;
    if (unknown.length && !choices.length) faults.add('MISSING_VALUE', `${lack} Give the row a returnPercent.`, place);
    else if (unknown.length) warnings.push({ code: 'NO_YIELD', message: `${lack} They are not sold.`, ...place });
    return choices;
  });
}

/** All that a plan may trade: its sales, and then its purchases. `probed` has a dollar of each candidate. */
export async function choicesOf(
  plan: Plan,
  filing: Filing,
  warnings: Notice[],
): Promise<{ choices: Choice[]; probed: Book }> {
  const { buy = [], sell = [], keep = [] } = plan;
  if (!buy.length || !sell.length)
    refuse('MISSING_VALUE', 'A plan needs rows under both sell and buy, since its sales pay for its purchases.');
  const faults = new Faults();
  const sales = salesOf(plan, filing, faults, warnings);
  const proceeds = totalOf(sales.map(({ most, cash }) => Decimal.max(most.times(cash), 0)));

  const probed = await withCandidates(filing, buy);
  const expected = expectedReturns(probed);
  const basis = keep.some(({ key }) => key.startsWith(`${pricingModel.key}.`)) ? pricingBasisOf(probed) : undefined;
  const prices = basis && holdingPrices(basis);
  const purchases = buy.map((candidate, row): Choice => {
    const { place, returnPercent, atMost = Infinity, costPercent } = candidate;
    const holding = (probed.holdings as Book).holdingAt((filing.holdings?.length ?? 0) + row);
    const earned = returnOf(returnPercent, () => expected(holding));
    if (!earned) faults.add('MISSING_VALUE', 'Give its returnPercent, or its yieldPercent before defaults.', place);
    const reason = FIXED_INCOME.includes(holding.assetClass) ? prices?.priceOf(holding).reason : undefined;
    if (reason) faults.add('NOT_PRICED', `The plan limits a priced figure, which this would escape. ${reason}.`, place);
    const loss = fraction(costPercent);
    // Twice what the sales can pay for never binds, and keeps the program's numbers in proportion.
    const most = Decimal.min(atMost, proceeds.times(2));
    return { side: 'buy', holding, candidate, row, place, most, return: earned ?? ZERO, cash: loss.plus(1), loss };
  });
  faults.throwIfAny();
  if (sales.length + purchases.length > MAX_CHOICES)
    refuse('TOO_LARGE', `A plan may choose among up to ${counted(MAX_CHOICES, 'lot')}. Select fewer to sell.`);
  return { choices: [...sales, ...purchases], probed: probed.holdings as Book };
}

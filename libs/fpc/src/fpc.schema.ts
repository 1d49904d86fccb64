import { ratingField } from '@ballast/book';
import { field } from '@ballast/core';
import { KEY_TERMS, termField } from '@ballast/rates';
import * as z from 'zod';

const shiftBp = field.number('The parallel shift; negative for a fall.');
const riseBp = field.number('The rise in rates.', { min: 0 });
const defaultFactor = (whose: string) =>
  field
    .percent(`${whose} gross cumulative default factor, in place of the default table’s.`, { min: 0, max: 100 })
    .optional();

const delta = z
  .strictObject({
    riskPoints: field.table(
      'The book’s net exposure along the curve.',
      z.strictObject({
        termMonths: termField,
        valueChangeUp1Bp: field
          .signedAmount('The change in net value when this rate rises by 1 bp. Priced from the positions by default.')
          .optional(),
        volatilityBp: field
          .number('The move applied, at the target rating’s confidence. Estimated from rate history by default.', {
            min: 0,
          })
          .optional(),
      }),
    ),
    buckets: z
      .array(z.array(termField))
      .describe('The terms that are netted together. By default each term is its own bucket.')
      .optional(),
    correlations: z
      .array(z.array(field.number('A correlation.')))
      .describe('Between the buckets, in their order. Estimated from rate history by default.')
      .optional(),
    covarianceCreditPercent: field
      .percent('The share of the covariance benefit that is credited. 50 by default.', { min: 50, max: 75 })
      .optional(),
    horizonMonths: field
      .number('The period of a move, where volatilities are estimated. 12 by default.', { min: 0.25, max: 12 })
      .optional(),
  })
  .describe('Interest rate delta risk (MR-1).');

const gamma = z
  .strictObject({
    scenarios: field
      .table(
        'The book’s modeled changes in value. Priced from the positions by default.',
        z.strictObject({ shiftBp, valueChange: field.signedAmount('The total change from the unshifted value.') }),
      )
      .optional(),
    appliedShiftBp: field
      .number('The shift applied each way. The mean of the buckets’ volatilities by default.', { min: 1 })
      .optional(),
    creditShiftBp: field.number('A smaller shift, beyond which gains earn no gamma credit.', { min: 0 }).optional(),
    valueChangeUp1Bp: field
      .signedAmount('The change in net value when all rates rise by 1 bp. The sum of the risk points by default.')
      .optional(),
  })
  .describe('Interest rate gamma risk (MR-2).');

const liabilityOptions = z
  .strictObject({
    bookValue: field.amount('The book value of all the benefit-responsive contracts.'),
    withdrawalHistory: field
      .table(
        'Benefit-responsive payments by year.',
        z.strictObject({
          year: field.number('The year.', { whole: true }),
          averageBalance: field.amount('The average fund balance.'),
          payments: field.amount('The payments.'),
        }),
      )
      .optional(),
    minimumWithdrawalPercent: field
      .percent('The analyst’s floor. By default 5, or 10 with under five years of history.', { min: 5, max: 100 })
      .optional(),
    withdrawn: z
      .strictObject({
        bookValue: field.amount('Their book value with accrued interest.'),
        scenarios: field.table(
          'Their value as rates rise.',
          z.strictObject({
            shiftBp: riseBp,
            marketValue: field.amount('Their market value.'),
            hedgeChange: field.signedAmount('The change in value of the designated hedges.').optional(),
          }),
        ),
      })
      .describe('The contracts assumed to be withdrawn, already selected.')
      .optional(),
    contracts: field
      .table(
        'Every contract under every shift, for Ballast to select from.',
        z.strictObject({
          id: field.text('The contract.'),
          bookValue: field.amount('Its book value with accrued interest.'),
          shiftBp: riseBp,
          marketValue: field.amount('Its market value.'),
        }),
      )
      .optional(),
    hedges: field
      .table(
        'With contracts: the designated hedges under the same shifts.',
        z.strictObject({ shiftBp: riseBp, valueChange: field.signedAmount('Their change in value.') }),
      )
      .optional(),
  })
  .describe('Options in benefit-responsive contracts (MR-6).');

const protectionBought = field.table(
  'Credit default swaps bought.',
  z.strictObject({
    holding: field.text(
      'The id or CUSIP of the book’s holding, or the reference of protection that the book has sold.',
    ),
    notional: field.amount('The notional amount.'),
    maturity: field.date('The swap’s maturity.'),
    counterpartyRating: ratingField('The seller’s rating. Protection from below the BBB category is ignored.'),
    counterpartyDefaultFactorPercent: defaultFactor('The seller’s'),
  }),
);

const protectionSold = field.table(
  'Credit default swaps sold.',
  z.strictObject({
    reference: field.text('The reference credit.'),
    rating: ratingField('Its rating.'),
    notional: field.amount('The notional amount.'),
    maturity: field.date('The swap’s maturity.'),
    physicalDelivery: field
      .flag('Whether a senior bond is delivered on default, which earns salvage. False by default.')
      .optional(),
    defaultFactorPercent: defaultFactor('The reference credit’s'),
  }),
);

const counterparties = field.table(
  'Counterparties to OTC derivatives (CR-2).',
  z.strictObject({
    name: field.text('The counterparty.'),
    rating: ratingField('Its rating.'),
    netExposure: field
      .signedAmount('What it owes, net, before collateral. Leave it out to list the trades.')
      .optional(),
    netting: field
      .flag('Whether its trades are netted. False by default: only those that it owes on count.')
      .optional(),
    collateral: field.amount('Collateral held from it.').optional(),
    averageLifeYears: field
      .number('The average life of its trades, or the time to a break clause.', { min: 0, max: 200 })
      .optional(),
    defaultFactorPercent: defaultFactor('Its'),
  }),
);

const book = z.strictObject({
  id: field.text('The book’s short name. It owns the holdings whose segment this is.'),
  name: field.text('Its full name.').optional(),
  liabilities: field.amount('The book value of its funding liabilities.').optional(),
  delta: delta.optional(),
  gamma: gamma.optional(),
  liabilityOptions: liabilityOptions.optional(),
  protectionBought: protectionBought.optional(),
  protectionSold: protectionSold.optional(),
  counterparties: counterparties.optional(),
  trades: field
    .table(
      'OTC derivatives, trade by trade.',
      z.strictObject({
        counterparty: field.text('The counterparty’s name.'),
        marketValue: field.signedAmount('The trade’s value to the company.'),
      }),
    )
    .optional(),
  operations: field
    .table(
      'Operations risk.',
      z.strictObject({
        name: field.text('The business.'),
        notional: field.amount('Its notional or principal.'),
        factorPercent: field.percent('The analyst’s factor.', { min: 0, max: 100 }),
      }),
    )
    .optional(),
  addOns: field
    .table(
      'Charges for risks outside the model, such as insurance risk.',
      z.strictObject({ name: field.text('The risk.'), charge: field.amount('The charge.') }),
    )
    .optional(),
});

export const fpcSchema = z
  .strictObject({
    books: z.array(book).describe('The books of business.'),
    capitalBase: field
      .amount('The capital against which single issuers are measured; for a guaranteed subsidiary, its parent’s.')
      .optional(),
  })
  .describe('S&P’s Financial Product Company model.');

export type FpcInput = z.infer<typeof fpcSchema>;
export type Book = FpcInput['books'][number];
export type Delta = NonNullable<Book['delta']>;
export type LiabilityOptions = NonNullable<Book['liabilityOptions']>;

/** The terms of each bucket. */
export const bucketsOf = ({ buckets, riskPoints }: Delta): string[][] =>
  buckets ?? riskPoints.map(({ termMonths }) => [termMonths]);

/** The book with the article's risk points, if it has none of its own, for pricing to fill in. */
export const withKeyTerms = (book: Book): Book & { delta: Delta } => ({
  ...book,
  delta: book.delta ?? { riskPoints: KEY_TERMS.map((term) => ({ termMonths: String(term) })) },
});

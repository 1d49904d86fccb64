import {
  addYears,
  atLeastZero,
  constant,
  daysBetween,
  Decimal,
  derived,
  difference,
  type Figure,
  input,
  type IsoDate,
  line,
  max,
  min,
  missing,
  product,
  quotient,
  Rows,
  section,
  sum,
  yearOf,
} from '@ballast/core';
import { affiliateCapital, type Affiliates } from './affiliates';
import { cite, inputsOf, type LifeContext } from './context';
import { factorOf } from './factors';
import type { SpLifeInput } from './sp-life.schema';

const SOURCE = cite('total adjusted capital');
const LISTED = cite('listed subsidiaries');
const NOTE = {
  name: 'SpLifeSurplusNote',
  description: 'A surplus note or other hybrid. Its id is its position, from 1.',
  members: {
    amount: 'The amount outstanding.',
    share: 'The share that is not yet amortized.',
    credit: 'Its equity credit, before the limit.',
  },
};

/** Whole years by the calendar, so that an anniversary is exact, and then the days' share of a year. */
function yearsBetween(from: IsoDate, to: IsoDate): string {
  const apart = yearOf(to) - yearOf(from);
  const whole = addYears(from, apart) > to ? apart - 1 : apart;
  return new Decimal(daysBetween(addYears(from, whole), to)).dividedBy(365).plus(whole).toFixed(6);
}

function unamortizedShare(context: LifeContext, yearsToMaturity: Figure): Figure {
  const yearsOfCredit = difference(yearsToMaturity, factorOf(context, 'notes.noCreditWithin'));
  const share = product(yearsOfCredit, factorOf(context, 'notes.yearlyAmortisation'));
  return min(max(share, constant(0)), constant(1));
}

function surplusNotes(context: LifeContext) {
  return inputsOf(context)
    .rows('surplusNotes')
    .map((note, at) => {
      const { name, maturity, inSurplus = true } = note.values;
      const amount = line(`${name}: amount`, SOURCE, note.input('amount', name));
      const years =
        maturity &&
        derived(
          input(`${name}: years to maturity`, note.pathOf('maturity'), yearsBetween(context.asOf, maturity), 'years'),
        );
      const unamortized = years ? unamortizedShare(context, years) : constant(1);
      const share = line(`${name}: share not amortized`, SOURCE, unamortized, { unit: 'ratio' });
      const credit = line(`${name}: equity credit`, SOURCE, product(amount, share));
      return { id: String(at + 1), inSurplus, section: section(NOTE, name, { amount, share, credit }) };
    });
}

export function adjustedCapital(context: LifeContext, affiliates: Affiliates, adjustments: Figure) {
  const capital = inputsOf(context).part('capital');
  const stated = (key: keyof NonNullable<SpLifeInput['capital']>, label: string): Figure =>
    capital ? capital.input(key, label) : missing(label, 'The filing has no spLife.capital section.');
  const isComputed = capital && capital.values.assetValuationReserve === undefined;
  const avr = (isComputed && context.computedAvr) || stated('assetValuationReserve', 'AVR');
  const ofAffiliates = affiliateCapital(context, affiliates);
  const notes = surplusNotes(context);
  const totalOfNotes = (key: 'amount' | 'credit', of = notes): Figure => sum(...of.map((note) => note.section[key]));

  const parts = {
    capitalAndSurplus: line('Capital and surplus', SOURCE, stated('capitalAndSurplus', 'Capital and surplus')),
    assetValuationReserve: line(
      'Asset valuation reserve, with consolidated insurers’',
      SOURCE,
      sum(avr, ofAffiliates.assetValuationReserve),
    ),
    voluntaryReserves: line('Voluntary reserves', SOURCE, stated('voluntaryReserves', 'Voluntary reserves')),
    dividendCredit: line(
      'Half the dividend liability, with consolidated insurers’',
      SOURCE,
      product(
        sum(stated('dividendLiability', 'Dividend liability'), ofAffiliates.dividendLiability),
        factorOf(context, 'dividendShare'),
      ),
    ),
    listedAtMarket: line('Listed nonstrategic affiliates: market value less book', LISTED, ofAffiliates.markToMarket),
    adjustments,
  };
  const notesInSurplus = line(
    'Surplus notes within capital and surplus',
    SOURCE,
    totalOfNotes(
      'amount',
      notes.filter(({ inSurplus }) => inSurplus),
    ),
  );
  const equity = line(
    'Capital without surplus notes',
    SOURCE,
    difference(sum(...Object.values(parts)), notesInSurplus),
  );
  const notesLimit = line(
    'Limit on surplus notes',
    SOURCE,
    product(atLeastZero(sum(equity, totalOfNotes('amount'))), factorOf(context, 'notes.limit')),
  );
  const notesCredit = line('Equity credit for surplus notes', SOURCE, min(totalOfNotes('credit'), notesLimit));

  // The limit is a share of capital that includes the credit itself.
  const share = factorOf(context, 'listed.limit');
  const listedLimit = quotient(product(atLeastZero(sum(equity, notesCredit)), share), difference(constant(1), share));
  const listedCredit = line(
    'Credit for listed strategic subsidiaries',
    LISTED,
    min(ofAffiliates.listedCredit, listedLimit),
  );

  return section('SpLifeCapital', 'Total adjusted capital', {
    surplusNotes: new Rows('Surplus notes and other hybrids', notes),
    ...parts,
    notesInSurplus,
    notesLimit,
    notesCredit,
    listedCredit,
    total: line('Total adjusted capital', SOURCE, sum(equity, notesCredit, listedCredit)),
  });
}

import { VOCABULARY } from '../vocabulary';
import { compact, holdingSchema, isCusip, isIsin, parseDesignation, parseRating, RATING_FIELDS } from '@ballast/book';
import { field, quoted } from '@ballast/core';
import { type Advice, columnRemedy, type TableLayout } from '@ballast/tables';

const SYNONYMS = {
  id: 'holding id; lot id, position id, security id, asset id, identifier',
  cusip:
    'cusip identification, cusip id, cusip number, cusip no, cusip code, cusip 9; cusip cins, cusip ppn, cusip isin; cins, ppn, cusip 6',
  isin: 'isin code, isin identification, isin number',
  issuer: 'issuer name, name of issuer; obligor, borrower',
  description:
    'security description; security name, issue description, asset description, bond description; name, long name; security, bond, holding, holdings; short name',
  assetClass: 'asset type; instrument type, instrument type bond or cds; security type',
  segment: 'segment id, segment name',
  term: 'long short, long or short term, long term short term',
  backing: 'government backing, us government backing',
  designation: `naic designation, naic designation category, designation category, naic category, naic desig, svo designation,
    naic designation modifier and svo administrative symbol, naic designation naic designation modifier and svo administrative symbol;
    naic, naic rating, naic class, svo rating`,
  designationModifier: 'naic designation modifier, naic modifier; modifier',
  rating: 'credit rating; composite rating, bond rating, agency rating; bb comp, bloomberg composite',
  spRating: 's&p, s&p rating, rating s&p, standard & poors, standard and poors, rtg sp',
  moodysRating: 'moodys, moody, moody rating, rating moodys, rtg moody',
  fitchRating: 'fitch, rating fitch, rtg fitch',
  carryingValue: `bacv, book adjusted carrying value, book adj carrying value, book adjusted carry value, carrying amount, carry value,
    book carrying value, adjusted carrying value, statement value, statutory value, statutory carrying value; book value, stat book value`,
  par: 'par value, par amount; current face, current par; face, face value, face amount; principal',
  marketValue: 'fair value, mkt val, mkt value, fair market value; mv',
  asOf: 'as of date, statement date, report date, position date; year',
  currency: 'ccy',
  averageLifeYears: 'average life, weighted average life, wal',
  callDate: 'next call date, first call date',
  callPricePercent: 'call price, next call price',
  paymentsPerYear: 'coupon frequency, payment frequency',
  mortgageCategory: 'cm category, cm class',
  writedowns: 'cumulative writedowns',
  trancheThicknessPercent: 'tranche thickness',
  couponPercent: 'coupon, coupon rate, cpn; stated rate, stated rate of interest, interest rate, rate of interest',
  maturity: 'maturity date, stated contractual maturity date, stated maturity, mty, mat date; final maturity',
};

export const DESIGNATION_ADVICE: Advice = {
  message:
    'No column gives NAIC designations or agency ratings. Add one headed "NAIC Designation", "S&P", "Moody\'s" or "Fitch".',
  remedy: columnRemedy('To use another column', 'designation'),
};

function carryingValueAdvice(headings: readonly string[]): Advice {
  const standIn =
    headings.find((heading) => /amortized|book|m(ar)?ke?t.?val|fair/i.test(heading)) ??
    headings.find((heading) => /^(par|face|notional|amount)/i.test(heading));
  const purpose = standIn ? `To let ${quoted(standIn)} stand in for it` : 'To use another column';
  return {
    message: 'No column gives the book/adjusted carrying value. Add one headed "Carrying Value".',
    remedy: columnRemedy(purpose, 'carryingValue', standIn),
  };
}

export const withoutTotalWord = (code: string): string =>
  code.length > 5 ? code.replace(/\b(sub-?)?total\b/i, '').trim() : code;

/** Columns that say something of the holdings without being kept. */
export const EXTRA_FIELDS = {
  designationModifier: field.text('NAIC designation modifier.'),
  asOf: field.text('The date of the position.'),
  currency: field.text('The currency.'),
};

const ratingBy = (agency: string): RegExp =>
  new RegExp(`^(?!.*(outlook|watch|date|short|\\bst\\b|prior|prev|sector|industry|equiv)).*${agency}`, 'i');

export const isExempt = (code: string): boolean => /^exempt( obligations?)?$/i.test(code);

/** A file on its own is there for its bond charges, and must have what they need. One in a filing may serve other models. */
export function holdingsLayout(standsAlone: boolean): TableLayout {
  const carryingValue = {
    anyOf: standsAlone ? ['carryingValue'] : ['carryingValue', 'par', 'marketValue'],
    advice: carryingValueAdvice,
  };
  const designation = { anyOf: ['designation', ...RATING_FIELDS, 'backing'], advice: () => DESIGNATION_ADVICE };
  return {
    fields: {
      ...holdingSchema.shape,
      // Read as text, since a designation may be "Exempt" or have its modifier in the next column.
      designation: field.text('NAIC designation.'),
      ...EXTRA_FIELDS,
    },
    vocabulary: VOCABULARY,
    synonyms: SYNONYMS,
    patterns: {
      spRating: ratingBy('(\\bs ?& ?p\\b|poor)'),
      moodysRating: ratingBy('moody'),
      fitchRating: ratingBy('fitch'),
    },
    rarelySmall: ['couponPercent'],
    neverNumeric: ['term'],
    names: ['id', 'cusip', 'isin', 'issuer', 'description'],
    needs: standsAlone ? [carryingValue, designation] : [carryingValue],
    totaled: 'carryingValue',
    mayBeUnknown: [
      'par',
      'marketValue',
      'couponPercent',
      'beta',
      'trancheThicknessPercent',
      'averageLifeYears',
      'spreadBp',
      'floatingSpreadBp',
      'callPricePercent',
    ],
    identifies: (code) => {
      const cusip = compact(code('cusip'));
      return (
        (cusip.length === 9 && isCusip(cusip) && !/TOTAL|9999$|^[A-Z]{4}/.test(cusip)) || isIsin(compact(code('isin')))
      );
    },
    classifies: (code) =>
      parseDesignation(withoutTotalWord(code('designation'))) !== undefined ||
      parseRating(code('designation')) === null ||
      isExempt(withoutTotalWord(code('designation'))) ||
      RATING_FIELDS.some((name) => parseRating(code(name)) !== undefined) ||
      /^(gov|agency)/i.test(code('backing')),
  };
}

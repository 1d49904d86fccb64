import {
  compact,
  holdingSchema,
  isCusip,
  isIsin,
  parseDesignation,
  parseRating,
  RATING_FIELDS,
  type StatedHolding,
  USUAL_CUSIP,
} from '@ballast/book';
import { field, quoted } from '@ballast/core';
import { type Advice, columnRemedy, type TableLayout } from '@ballast/tables';
import { VOCABULARY } from '../vocabulary';
import { HEADING_PATTERNS, WEAKER_BAND } from './heading-patterns';
import { SHOWN_BY_VALUES } from './telling-values';

const SYNONYMS = {
  id: 'holding id; lot id, position id, security id, asset id, identifier; loan number, loan no, loan id',
  cusip:
    'cusip identification, cusip id, cusip number, cusip no, cusip code, cusip 9; cusip cins, cusip ppn, cusip isin; cins, ppn, cusip 6',
  isin: 'isin code, isin identification, isin number',
  issuer: 'issuer name, name of issuer; obligor, borrower',
  description:
    'security description; security name, issue description, asset description, bond description, name or description, description of property; name, long name; security, bond, holding, holdings, row labels; short name',
  assetClass: 'asset type; instrument type, instrument type bond or cds; security type',
  segment: 'segment id, segment name',
  term: 'long short, long or short term, long term short term, lt st, st lt',
  backing: 'government backing, us government backing',
  designation: `naic designation, naic designation category, designation category, naic category, naic desig, svo designation,
    naic designation modifier and svo administrative symbol, naic designation naic designation modifier and svo administrative symbol;
    naic, naic rating, naic class, svo rating`,
  designationModifier: 'naic designation modifier, naic modifier; modifier',
  rating: 'credit rating; composite rating, bond rating, agency rating, ratings; bb comp, bloomberg composite',
  spRating: 's&p, s&p rating, rating s&p, standard & poors, standard and poors, rtg sp',
  moodysRating: 'moodys, moody, moody rating, rating moodys, rtg moody',
  fitchRating: 'fitch, rating fitch, rtg fitch',
  dbrsRating: 'dbrs, morningstar dbrs, dbrs morningstar',
  kbraRating: 'kbra, kroll, kroll rating',
  eganJonesRating: 'egan jones, ejr, ejr rating',
  amBestRating: 'am best',
  carryingValue: `bacv, book adjusted carrying value, book adj carrying value, book adjusted carry value, carrying amount, carry value,
    book carrying value, adjusted carrying value, statement value, statutory value, statutory carrying value, stat book value,
    book adjusted carrying value less encumbrances, book value recorded investment excluding accrued interest, book value recorded investment;
    book value; recorded investment`,
  par: 'par value, par amount; current face, current par; face, face value, face amount; principal',
  marketValue: 'fair value, mkt val, mkt value, fair market value; mv',
  asOf: `as of date; statement date; position date; holdings date; valuation date; balance date; as at; period end; period end date;
    period ending; reporting date; report date; snapshot date; reporting period; statement year; year end; year`,
  period: 'date; quarter; fiscal year; month end; business date; accounting date',
  company: `legal entity; reporting entity; naic company code; company code; cocode; insurance company; insurer; entity; entity name;
    company name; company id`,
  section: 'schedule d section; schedule; naic schedule',
  category: `asset category; investment category; security category; sub asset class; asset subclass; asset sub class; asset group;
    security group; investment type; holding type; product type; sec type; bond category; type; class`,
  lot: 'lot number; lot no; tax lot',
  encumbrances: 'amount of encumbrances',
  currency: 'ccy',
  exchangeChange: `total foreign exchange change in book adjusted carrying value; total foreign exchange change in b a c v;
    foreign exchange change; fx change`,
  averageLifeYears: 'average life, weighted average life, wal; avg life',
  effectiveDuration: `eff duration; eff dur; effective dur; option adjusted duration; oad; oas duration; duration effective; duration`,
  effectiveConvexity: 'eff convexity; eff cvx; option adjusted convexity; oac; oas convexity; convexity',
  yieldPercent: `book yield; stat book yield; effective rate of; effective rate; effective rate of interest; interest effective rate of;
    effective yield; purchase yield; yield to worst; ytw; yield to maturity; ytm`,
  couponType: 'cpn type; cpn typ; rate type; interest type; fixed or floating; fixed floating; fixed float',
  callDate: 'next call date, first call date; nxt call dt; next call; first call; optional call date; par call date',
  callPricePercent: 'call price, next call price; nxt call px; first call price',
  callType: 'call feature; call provision',
  paymentsPerYear: 'coupon frequency, payment frequency',
  mortgageCategory: 'cm category, cm class',
  debtServiceCoverage: 'dscr, dsc, debt service coverage ratio, dcr, rbc dsc, rbc dscr',
  loanToValuePercent: 'ltv, ltv ratio, loan to value ratio, current ltv, rbc ltv',
  propertyType: 'prop type, property sector',
  writedowns: 'cumulative writedowns',
  trancheThicknessPercent: 'tranche thickness',
  couponPercent:
    'coupon, coupon rate, cpn; stated rate, stated rate of, stated rate of interest, interest stated rate of, interest rate, interest rate of, rate of interest, rate of',
  maturity: 'maturity date, stated contractual maturity date, stated maturity, mty, mat date; final maturity',
};

export const DESIGNATION_ADVICE: Advice = {
  message:
    'No column gives NAIC designations or agency ratings. Add one headed "NAIC Designation", "S&P", "Moody\'s" or "Fitch", or give a default designation.',
  remedy: columnRemedy('To use another column', 'designation'),
};

function carryingValueAdvice(headings: readonly string[]): Advice {
  const standIn =
    headings.find((heading) => /amortized|book|m(ar)?ke?t.?val|fair/i.test(heading)) ??
    headings.find((heading) => /^(par|face|notional|balance|amount(?! of))/i.test(heading));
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
  period: field.text('A date that may be the position’s.'),
  company: field.text('The insurer that holds it.'),
  currency: field.text('The currency.'),
  exchangeChange: field.text('The year’s change in its carrying value from exchange rates.'),
  callType: field.text('The kind of call.'),
  section: field.text('The schedule or section that it is in.'),
  category: field.text('A kind of asset, in any words.'),
  subcategory: field.text('A second kind of asset, in any words.'),
  lot: field.text('The lot.'),
};

export const isExempt = (code: string): boolean => /^exempt( obligations?)?$/i.test(code);

export const DESIGNATING = ['designation', ...RATING_FIELDS] as const;

export const isDesignatedOrRated = (holding: StatedHolding): boolean => DESIGNATING.some((name) => holding[name]);

/** A file on its own is there for its NAIC charges, and must have carrying values. One in a filing may serve other models. */
export function holdingsLayout(standsAlone: boolean): TableLayout {
  const carryingValue = {
    anyOf: standsAlone ? ['carryingValue'] : ['carryingValue', 'par', 'marketValue'],
    advice: carryingValueAdvice,
  };
  return {
    fields: {
      ...holdingSchema.shape,
      // Read as text, since a designation may be "Exempt" or have its modifier in the next column.
      designation: field.text('NAIC designation.'),
      // Read as text, since its meaning depends on the schedule.
      assetClass: field.text('The kind of asset.'),
      ...EXTRA_FIELDS,
    },
    vocabulary: VOCABULARY,
    synonyms: SYNONYMS,
    patterns: HEADING_PATTERNS,
    weakerBand: WEAKER_BAND,
    shownByValues: SHOWN_BY_VALUES,
    rarelySmall: ['couponPercent', 'yieldPercent', 'loanToValuePercent'],
    neverNumeric: ['term', 'amortization'],
    comparable: ['carryingValue', 'par', 'marketValue'],
    names: ['id', 'cusip', 'isin', 'issuer', 'description'],
    details: ['cusip', 'isin', 'id', 'maturity'],
    part: 'lot',
    kind: 'assetClass',
    grades: DESIGNATING,
    needs: [carryingValue],
    wants: standsAlone ? [{ anyOf: [...DESIGNATING, 'backing'], advice: () => DESIGNATION_ADVICE }] : [],
    totaled: 'carryingValue',
    mayBeUnknown: [
      'par',
      'marketValue',
      'couponPercent',
      'beta',
      'trancheThicknessPercent',
      'debtServiceCoverage',
      'loanToValuePercent',
      'averageLifeYears',
      'spreadBp',
      'floatingSpreadBp',
      'callPricePercent',
    ],
    mayBeUnreadable: ['effectiveDuration', 'effectiveConvexity', 'yieldPercent', 'couponType', 'mbsType'],
    usualIdentifier: { field: 'cusip', pattern: new RegExp(`(?!.*(?:TOT-?AL|9-?9-?9-?9\\n))${USUAL_CUSIP.source}`) },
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

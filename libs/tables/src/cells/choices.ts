import { quoted } from '@ballast/core';
import { Misread, squeezed } from './cell';

/** Other words for an option, in any field that has that option. */
const SYNONYMS: Readonly<Record<string, string>> = {
  true: 'yes, y, t, 1',
  false: 'no, n, f, 0',
  dollars: 'dollar, usd, units',
  thousands: 'thousand, 000, 000s',
  millions: 'million',
  long: 'long term, lt, l, d, schedule d',
  short: 'short term, st, s, da, schedule da',
  government:
    'govt, gov, us government, us govt, exempt, treasury, us treasury, full faith and credit, gnma, ginnie mae',
  agency: 'gse, us agency, government agency, us government agency, fnma, fhlmc, fannie mae, freddie mac',
  none: 'other, no, private, corporate, non agency, unbacked',
  bond: `fixed income, debt, note, corporate, corp, corporate bond, government, govt, government bond, senior unsecured, senior secured, subordinated,
    us government, agency, sovereign, foreign government, private placement, issuer credit obligation, ico, hybrid,
    commercial paper, industrial, utility, financial, high yield, investment grade`,
  treasury: 'us treasury, treasuries, us treasuries, ust, tips, treasury bill, treasury note, treasury bond',
  municipal: 'muni, municipal bond',
  mbs: 'rmbs, cmo, agency mbs, agency rmbs, non agency rmbs, mortgage backed, mortgage backed security, pass through',
  cmbs: 'agency cmbs, commercial mortgage backed',
  abs: 'asset backed, asset backed security, asset backed securities',
  homeEquityAbs: 'home equity, hel',
  clo: 'cdo, cbo, collateralized loan obligation',
  bankLoan: 'term loan, leveraged loan',
  preferredStock: 'preferred, pfd, preferred equity',
  commonStock: 'common, equity, equities, stock, public common stock, public equity',
  moneyMarketFund: 'money market, money market mutual fund, mmf',
  commercialMortgage: 'commercial mortgage loan, cml',
  farmMortgage: 'agricultural mortgage',
  residentialMortgage: 'residential mortgage loan, rml',
  realEstate: 'investment real estate',
  residualTranche: 'residual, clo equity',
  baOther: 'schedule ba, other invested asset, partnership, limited partnership',
  cash: 'cash equivalent, cash and cash equivalents',
  2: 'semiannual, semiannually, semi',
  1: 'annual, annually',
  4: 'quarterly',
  12: 'monthly',
  '30/360': '30/360 us, 30u/360, bond basis',
  'actual/actual': 'act/act, act/act icma',
  'actual/360': 'act/360',
  'actual/365': 'act/365, act/365f',
  senior: 'sr, senior unsecured, senior secured, secured',
  subordinated: 'sub, junior, junior subordinated',
  current: 'good standing, in good standing, performing',
  overdue: '90 days overdue, delinquent',
  foreclosure: 'in foreclosure, in process of foreclosure',
};

export function choiceParser(options: readonly string[]): (code: string) => string | Misread {
  const spellings = new Map<string, string>();
  for (const option of options)
    for (const word of SYNONYMS[option]?.split(',') ?? []) spellings.set(squeezed(word), option);
  for (const option of options) spellings.set(squeezed(option), option);

  return (code) => {
    const word = squeezed(code);
    const option = spellings.get(word) ?? (word.length > 3 ? spellings.get(word.replace(/s$/, '')) : undefined);
    return option ?? new Misread('UNKNOWN_VALUE', `${quoted(code)} is not one of: ${options.join(', ')}.`);
  };
}

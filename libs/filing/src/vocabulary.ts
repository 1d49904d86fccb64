import type { Vocabulary } from '@ballast/tables';

const GROUPS = `industrials?|utilit(y|ies)|financials?|financial institutions|banking|energy|technology|communications|health ?care|materials|\
consumer [a-z -]+|transportation|corporates?|governments?|sovereigns?|agencies|municipals?|securitized|structured|bonds|fixed income|\
(preferred|common) stocks?|investment grade|high yield|naic [1-6]`;

/** How insurers, custodians and accounting systems write things. */
export const VOCABULARY: Vocabulary = {
  noPercent: /^(var|float|flt|frn|step|(\w+ )?(sofr|libor|euribor|prime)|[LSE] ?\+)/i,
  noDate: /^(perp(etual)?|various|00\/00\/0000)$/i,
  // Schedule D numbers its subtotal lines 0109999999 and so on, and the other schedules 0199999. A spreadsheet drops the zeros.
  totalLabel: /^\d*9999+\.? .*total/i,
  totalLine: /^(?!9{9})\d{1,3}9{7}(?![\d,]|\.\d)|^\d\d9{5}\.? +[a-z-]/i,
  likelyTotalLine: /^\d\d?9{5}\.?$/,
  footnote: /^[1-6][A-G]? ?[. ]*\$(?!$)|^[1-6][A-G]? ?\.\.+ ?\$|designation category footnote|^[1-6][A-G] ?\$$/i,
  itemName:
    /\b(inc|corp|llc|l\.?p|ltd|plc|s\.?a|se|etf|index)\b|\btotal (return|(stock|bond) market|international|world)\b|\d%/i,
  memoLine:
    /^((weighted )?(average|avg|mean|median)|max(imum)?|min(imum)?|difference|variance|accrued (interest|income|dividends)|net assets|(prior|previous|last) (year|period|quarter|month)|per (general ledger|g\/?l|statement|custodian)):?$/i,
  groupName: new RegExp(
    String.raw`^(\S+ )?portfolio\b(?! \w+ \w+)|\b(general account|separate account|all holdings)\b|^(${GROUPS})( bonds| sector| securities)?( \(\d+\))?$`,
    'i',
  ),
  totalQualifiers: String.raw`bonds?|holdings|portfolio|naic|class|designation|category|long|short|term|[1-6](\.?[a-g])?`,
  synonyms: {
    long: 'long term, lt, l, d, schedule d',
    short: 'short term, st, s, da, schedule da, cash equivalent',
    government:
      'govt, gov, us government, us govt, exempt, treasury, us treasury, full faith and credit, gnma, ginnie mae',
    agency: 'gse, us agency, government agency, us government agency, fnma, fhlmc, fannie mae, freddie mac',
    none: 'other, no, private, corporate, non agency, unbacked',
    bond: `fixed income, debt, note, corporate, corp, corporate bond, government, govt, government bond, senior unsecured, senior secured, subordinated,
    us government, agency, sovereign, foreign government, private placement, issuer credit obligation, ico, hybrid,
    senior note, first mortgage bond, equipment trust certificate, trust preferred, senior preferred, senior non preferred,
    commercial paper, industrial, utility, utilities, financial, high yield, investment grade, agencies, fixed maturities, long term bond`,
    treasury: 'us treasury, treasuries, us treasuries, ust, tips, treasury bill, treasury note, treasury bond',
    municipal: 'muni, state local, state and local, municipal bond, taxable municipal',
    mbs: 'rmbs, cmo, collateralized mortgage obligation, agency mbs, agency rmbs, non agency rmbs, mortgage backed, mortgage backed security, mortgage backed securities, residential mortgage backed, residential mortgage backed securities, residential mbs, pass through',
    cmbs: 'agency cmbs, non agency cmbs, commercial mbs, commercial mortgage backed, commercial mortgage backed securities',
    abs: 'asset backed, asset backed security, asset backed securities',
    homeEquityAbs: 'home equity, hel',
    clo: 'cdo, cbo, collateralized loan obligation',
    bankLoan: 'term loan, leveraged loan, syndicated loan',
    preferredStock:
      'preferred, pfd, pfd stock, pfd stk, pref, pref stock, pref share, preference share, preferred equity, preferred share, preferred securities, redeemable preferred, perpetual preferred',
    commonStock: 'common, equity, equities, stock, public common stock, public equity',
    moneyMarketFund: 'money market, money market mutual fund, mmf',
    commercialMortgage: 'commercial mortgage loan, cml',
    farmMortgage: 'agricultural mortgage',
    residentialMortgage: 'residential mortgage loan, rml',
    realEstate: 'investment real estate',
    surplusNote: 'surplus debenture',
    policyLoan: 'contract loan',
    residualTranche: 'residual, clo equity',
    baOther: 'schedule ba, other invested asset, partnership, limited partnership',
    cash: 'cash equivalent, cash and cash equivalents',
    fixed: `fix, fixed rate, fixed coupon, zero, zero coupon, step, step cpn, step up, step coupon, fixed to float, fix to float,
    fixed to floating`,
    floating: 'float, floater, floating rate, flt, frn',
    2: 'semiannual, semiannually, semi',
    1: 'annual, annually',
    4: 'quarterly',
    12: 'monthly',
    '30/360': '30/360 us, 30u/360, bond basis',
    'actual/actual': 'act/act, act/act icma',
    'actual/360': 'act/360',
    'actual/365': 'act/365, act/365f',
    senior: 'sr, senior unsecured, senior secured, secured, senior preferred, senior non preferred',
    subordinated: 'sub, junior, junior subordinated',
    current: 'good standing, in good standing, performing, active',
    overdue: '90 days overdue, delinquent, 90 days, over 90 days, 90 days past due, 90 days delinquent',
    foreclosure: 'in foreclosure, in process of foreclosure, in the process of foreclosure',
  },
};

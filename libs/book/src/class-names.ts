import type { AssetClass } from './asset-classes';

const words = (...alternatives: string[]): RegExp =>
  new RegExp(String.raw`(?<![A-Z])(${alternatives.join('|')})(?![A-Z])`);

/** A deal's year and series, as in 2019-2, or a European one's number, as in 12A. Operating companies' bonds have neither. */
const SERIES = /(?<![\d/-])(19|20)\d\d-(?!\d\d-|(19|20)\d\d)[A-Z0-9]|_\d\d-[A-Z0-9]|\b[A-Z]{3,6} \d\d?[AX] [A-F]/;

const CLO = words('C[LDB]O', String.raw`\w{3,}CLO(LTD|LLC|DAC|[IVX]+)\w*`, 'COLLATERALI[SZ]ED (LOAN|DEBT|BOND)');
/** Managers leave CLO out of many names. These count only beside a series. */
const LIKE_A_CLO = words(
  'LOAN (FUND|FUNDING|MANAGEMENT|PARTNERS|ADVISORS)',
  'CREDIT (FUNDING|PARTNERS|OPPORTUNITIES)',
  'SENIOR LOAN',
  'MIDDLE MARKET',
  'MML?',
  'DAC',
  '(FUNDING|PARK|[IVXL]+|\\d+[A-Z]?),? (LTD|LIMITED)',
);
const CMBS = words(
  'CMBS',
  'COM(MERCIAL|M|L)? ?M(OR|TG)[A-Z]*',
  'MULTI-? ?FAMILY',
  'SUB_CM[A-Z]*',
  'MULTI_MBS',
  'APROJ_MBS',
  'FHMS',
  'FREMF',
  'FNA',
  'DUS',
  'CRE',
);
/** Conduits' shelves, and the series of floating-rate and conduit deals. */
const LIKE_CMBS = new RegExp(
  `${words('COMM', 'BMARK', 'BENCHMARK', 'BANK5?', 'BBCMS', 'BMO', 'BX[A-Z]*', 'CGCMT', 'CSAIL', 'DBJPM', 'GSMS', 'JPMBB', 'JPMCC', 'JPMDB', 'MSBAM', 'MSC', 'UBSCM', 'WFCM', 'WFRBS', 'MF1').source}|\\d\\d-(FL\\d|C\\d+\\b|(?!NQM|INV|RPL|RTL|SFR|CES|DNA|HQA|WMC)[A-Z]{3,4}\\b)`,
);
const HOME_EQUITY = words('HOME ?EQ[A-Z]*', 'HELOC', 'HEL');
const RMBS = words(
  'R?MBS',
  'CMO',
  'REMICS?',
  'UMBS',
  'STACR',
  'CONN(ECTICUT)? ?AVE[A-Z]*',
  'MORTGAGE[- ]BACKED',
  'M(ORTGAGE|TG) (LOAN|LN|TRUST|TR|PASS)[A-Z-]*',
);
const LIKE_RMBS = new RegExp(
  `${words('MORT[A-Z]*', 'MTG', 'RESIDENTIAL', 'ALTERNATIVE LOAN', 'ALT-A', 'CWALT', 'CWHL', 'RALI', 'CSMC', 'JPMMT', 'SEMT').source}|\\d\\d-(NQM|INV|RPL|R?RTL|CES|AR|OA|QO|QS|HE|NC|WMC|J)\\d?\\b`,
);
const AGENCY_POOL =
  /\b(POOL|PASS[- ]?THR[A-Z]*|GOLD|TBA|GNR|FNR|FHR)\b|\b(FN|FG|FR|GN|G2) [A-Z]{0,2}\d{4}|GNMA|GINNIE|GOV(ERNMEN)?T ?NAT/;
const ABS = words(
  'ABS',
  'ASSET[- ]BACKED',
  'SECURITI[SZ]ATION',
  '(AUTO|STUDENT|CARD) (LOAN|LEASE|RECEIVABLES|OWNER|MASTER|ISSUANCE)',
  '(RECEIVABLES|OWNER|MASTER|ISSUANCE) (TRUST|TR)',
  'MASTER ISSUER',
);
/** Debt of operating companies and governments that has a series like a deal's. */
const LIKE_AN_ISSUERS = words(
  'SENIOR UNSECURED',
  'CORP.BND',
  'PASS[- ]?THR[A-Z]*',
  'EETC',
  'AIRLINES?',
  'AIR LINES',
  'AIRWAYS',
  'FIRST M(ORTGAGE|TG)',
  '1ST M(ORTGAGE|TG)',
  'PTT',
  'CTL',
);
const BANK_LOAN = words('TERM (LOAN|LN)', 'BANK LOAN', 'TL[AB]?', 'T/L', 'DDTL', 'REVOLVER');
const MUNICIPAL = words(
  '(STATE|CITY|COUNTY|COMMONWEALTH) OF (?!ISRAEL|QATAR|KUWAIT|AUSTRALIA|THE)[A-Z]+',
  'MUNI(TAX)?',
  'TXBL?',
  'BAB',
  'SCH(OOL)? DIST[A-Z]*',
  '(FIN(ANCE)?|PORT|TOLLWAY|TURNPIKE|HOUSING) AUTH(ORITY)?',
);

const MIGHT_SHOW_CLASS = new RegExp(
  [SERIES, CLO, CMBS, HOME_EQUITY, RMBS, ABS, BANK_LOAN, MUNICIPAL].map(({ source }) => source).join('|'),
);

/**
 * The classes that a bond's name suggests, the likeliest first. `name` is in capitals. A bond that is known to be
 * structured needs less to go on.
 */
export function classesNamed(name: string, isAgencys: boolean, isStructured: boolean): AssetClass[] {
  if (isAgencys && (isStructured || AGENCY_POOL.test(name) || RMBS.test(name) || CMBS.test(name)))
    return CMBS.test(name) ? ['cmbs'] : ['mbs'];
  if (!isStructured && !MIGHT_SHOW_CLASS.test(name)) return [];
  const isDeal = isStructured || (SERIES.test(name) && !LIKE_AN_ISSUERS.test(name));
  const isPlainlyDebt = !isDeal && LIKE_AN_ISSUERS.test(name);
  const signs: [AssetClass, boolean][] = [
    ['cmbs', !isPlainlyDebt && CMBS.test(name) && (isDeal || /CMBS|TRUST|MORTGAGE S(EC|\b)/.test(name))],
    ['clo', CLO.test(name)],
    ['homeEquityAbs', isDeal && HOME_EQUITY.test(name)],
    ['cmbs', isDeal && LIKE_CMBS.test(name)],
    ['mbs', (!isPlainlyDebt && RMBS.test(name)) || (isDeal && LIKE_RMBS.test(name))],
    ['clo', isDeal && LIKE_A_CLO.test(name) && SERIES.test(name)],
    ['municipal', MUNICIPAL.test(name)],
    ['abs', (!isPlainlyDebt && ABS.test(name)) || (isDeal && !isStructured)],
    ['bankLoan', BANK_LOAN.test(name)],
  ];
  return signs.flatMap(([assetClass, isShown]) => (isShown ? assetClass : []));
}

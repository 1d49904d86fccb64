import type { Holding } from './holding';

// Issuer numbers. Private issuers are mixed in among the agencies' ranges, so only the unshared parts are listed.
const TREASURY_CUSIP = /^912(79\d|8[0-3][0-9A-Z])/;
const GINNIE_MAE_CUSIP = /^(383(7[3-9]|8[0-5])[A-Z]|362[01]\d[A-Z]|3620[AC]|36179[M-Z]|3617[A-Z])/;
const AGENCY_CUSIP = /^31(2[89]|3[0-8]|40)[A-Z]/;

// Statements cut names short and run their words together, so these match with the spaces taken out.
const TREASURY_NAME = /^(UNITEDSTATES(OFAMERICA)?|USA?|USGOVT)(DEP(ARTMEN)?T(OF)?(THE)?)?(TREAS|TSY)/;
/** Names that others' securities could have too, so they count only where no CUSIP says otherwise. */
const TREASURY_SECURITY =
  /^(UST(?! (INC|CORP|LLC))|T-?(BILL|NOTE|BOND)S?|TREASURY (BILL|NOTE|BOND|STRIP|INFLATION)S?|TREASURIES)\b|^T \d[\d ./¼-¾⅐-⅞]* \d\d?\/\d\d?\/\d|^(TREASURY|TIPS|UNITED STATES OF AMERICA|(U\.?S\.?|UNITED STATES) GOV(ERNMEN)?TS?( BONDS| OBLIGATIONS)?)$/;
const GINNIE_MAE_NAME = /GINNIEMAE|^GOV(ERNMEN)?TNAT(IONA)?LM(OR)?TG/;
const GINNIE_MAE_TICKER = /\bGNMA|^GNR[ _]\d|^G[N2] [A-Z]{0,2}\d{4}/;
const AGENCY_NAME =
  /FANNIEMAE|FREDDIEMAC|^FED(ERAL)?(NAT(IONA)?LM(OR)?TG|HO?ME?L(OA)?N|FARMCR|AGRIC)|^TENN(ESSEE)?VALLEYAUTH|^FARMERMAC/;
const AGENCY_TICKER = /\b(FNMA|FHLMC|FHLB\b|FFCB\b|UMBS\b)|^(FN|FG|FR) [A-Z]{0,2}\d{4}|^(FNR|FHR|FHMS)[ _][\dKQ]/;

/** Notes that carry an agency's name without its guarantee: credit risk transfers and multifamily subordinates. */
const UNGUARANTEED = /\b(STACR|M?CAS|MSCR|FREMF|CRT)(\b|_)|CONN(ECTICUT)? ?AVE|STRUCTURED ?AGENCY|CREDIT ?RISK/;
const UNGUARANTEED_CUSIP = /^(3137G[01]|30711X|3556[34])/;
/** Funds that own government paper, and others' bonds that it merely secures. */
const NOT_THE_ISSUER =
  /\b(FUND|FND|FD|ETF|MMF|MONEY MARKET|INDEX FUND|COLLATERALIZED BY|COLL)\b|\bHSG\b|HOUSING (FIN|AUTH|DEV)/;

const MIGHT_BE_NAMED =
  /TREAS|TSY|UST|^T-?[BNI ]|^UNITED|GINNIE|GOV|^G[N2]|GNMA|FANNIE|FREDDIE|^FED|^TENN|^FARMER|F[NH]|FFCB|UMBS|^F[GR] /i;

function backingByName(name: string, hasCusip: boolean): Holding['backing'] {
  if (NOT_THE_ISSUER.test(name)) return 'none';
  const joined = name.replace(/[^A-Z0-9]/g, '');
  if (TREASURY_NAME.test(joined) || (!hasCusip && TREASURY_SECURITY.test(name))) return 'government';
  if (GINNIE_MAE_NAME.test(joined) || GINNIE_MAE_TICKER.test(name)) return 'government';
  return AGENCY_NAME.test(joined) || AGENCY_TICKER.test(name) ? 'agency' : 'none';
}

/** Whether a bond that has the government's backing is the Treasury's own. */
export const isTreasury = (cusip: string | undefined, name: string): boolean =>
  TREASURY_CUSIP.test(cusip ?? '') ||
  TREASURY_NAME.test(name.replace(/[^A-Z0-9]/g, '')) ||
  (TREASURY_SECURITY.test(name) && !/GOV/.test(name));

/** Whether a CUSIP could show a backing, or the lack of one, whatever the name says. */
export const mayBeFederal = (cusip: string): boolean => cusip.startsWith('3') || cusip.startsWith('912');

export const isUnguaranteed = (name: string): boolean => UNGUARANTEED.test(name.toUpperCase());

/** Tells Treasuries and Ginnie Maes, and the debt of Fannie Mae, Freddie Mac and other federal agencies, from the rest. */
export function recognizeBacking(
  cusip: string | undefined,
  names: readonly (string | undefined)[],
): Holding['backing'] {
  const number = cusip ?? '';
  if (TREASURY_CUSIP.test(number) || GINNIE_MAE_CUSIP.test(number)) return 'government';
  if (!AGENCY_CUSIP.test(number) && !names.some((name) => name && MIGHT_BE_NAMED.test(name))) return 'none';

  const given = names.flatMap((name) => name?.toUpperCase() ?? []);
  if (UNGUARANTEED_CUSIP.test(number) || given.some((name) => UNGUARANTEED.test(name))) return 'none';
  if (AGENCY_CUSIP.test(number)) return 'agency';
  return given.map((name) => backingByName(name, cusip !== undefined)).find((backing) => backing !== 'none') ?? 'none';
}

import type { StatedHolding } from './holding';
import { usable } from './issuers';

const FORM = String.raw`(?:INC(?:ORPORATED)?|CORP(?:ORATION)?|CO(?:MPANY|S)?|L\.?L\.?[CP]|L\.?P|LTD|LIMITED|PLC|DAC|AG|S\.?A|SARL|B\.?V|N\.?V|GMBH)\b\.?`;
const LEGAL_FORMS = new RegExp(String.raw`^(.+?[ ,]${FORM}(?:,? ${FORM})*)(?![-']| (?:OF|DE|&) )`, 'i');
const TERMS_OF_ISSUE =
  /\s(\d+(\.\d+)?\s?%|\d+\.\d+\b|(\d+( \d+\/\d+| ?[¼-¾⅐-⅞])? |FLOAT |VAR )?(\d\d?\/\d\d?\/\d|PERP\b)|(SENIOR(?! (LOAN|LIVING|HOUSING))|SR|JR|JUNIOR|SUBORDINATED|SECURED|SECD|UNSECURED|(FIRST|1ST) (LIEN|MORTGAGE|MTG)|NOTES?|NTS|DUE|TERM LOAN|TL|COMPANY GUAR|CLASS|144A|MTN|PFD|CORP.BND)\b)/i;
/** A deal's ticker, series and tranche, after its full name. */
const TRANCHE = /(?<=\S \S+) [A-Z][A-Z0-9]{1,5} (\d{4}-\w+|\d+[AX]) \S+[ .]*$/;

/** "Boeing Co" for "Boeing Co/The Senior Unsecured". */
export function readableIssuer(written: string): string {
  const name = written.replace(/\s+/g, ' ').replace(/\/The\b/i, '');
  if (/^(UNITED ?STATES|U\.?S\.?) ?TREASURY\b(?!.*\b(FUND|ETF|MONEY)\b)/i.test(name)) return 'United States Treasury';
  const [beforeTerms = ''] = name.split(TERMS_OF_ISSUE);
  const cut = LEGAL_FORMS.exec(beforeTerms)?.[1] ?? beforeTerms.replace(TRANCHE, '');
  // Statements print the issuer and then the issue, which may be the same words.
  return cut.replace(/^(.{6,}) \1$/, '$1').replace(/( \.+|[ ,-])+$/, '') || written;
}

interface Written {
  readonly text: string;
  readonly isStated: boolean;
  /** It only ranks holdings. */
  readonly size: number;
}

const outranks = (a: Written, b: Written): boolean =>
  a.isStated === b.isStated ? a.size > b.size || (a.size === b.size && a.text < b.text) : a.isStated;

/** The name of the issuer of these holdings, from the largest. A stated issuer comes before any description. */
export function issuerNameOf(holdings: readonly StatedHolding[]): string | undefined {
  let best: Written | undefined;
  for (const holding of holdings) {
    const { issuer } = holding;
    const text = issuer ?? holding.description;
    if (!text) continue;
    const written = { text, isStated: issuer !== undefined, size: Number(holding.carryingValue ?? holding.par ?? 0) };
    if ((!best || outranks(written, best)) && usable(text)) best = written;
  }
  return best && readableIssuer(best.text);
}

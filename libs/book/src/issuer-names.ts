import type { StatedHolding } from './holding';
import { usable } from './issuers';

const FORM = String.raw`(?:INC(?:ORPORATED)?|CORP(?:ORATION)?|CO(?:MPANY|S)?|L\.?L\.?[CP]|L\.?P|LTD|LIMITED|PLC|DAC|AG|S\.?A|SARL|B\.?V|N\.?V|GMBH)\b\.?`;
const LEGAL_FORMS = new RegExp(String.raw`^(.+?[ ,]${FORM}(?:,? ${FORM})*)(?![-']| (?:OF|DE|&) )`, 'i');
const TERMS_OF_ISSUE =
  /\s(\d+(\.\d+)?\s?%|\d+\.\d+\b|(\d+( \d+\/\d+| ?[¼-¾⅐-⅞])? |FLOAT |VAR )?(\d\d?\/\d\d?\/\d|PERP\b)|(SENIOR(?! (LOAN|LIVING|HOUSING))|SR|JR|JUNIOR|SUBORDINATED|SECURED|SECD|UNSECURED|(FIRST|1ST) (LIEN|MORTGAGE|MTG)|NOTES?|NTS|DUE|TERM LOAN|TL|CLASS|144A|MTN|PFD|CORP.BND)\b)/i;
/** A deal's ticker, series and tranche, after its full name. */
const TRANCHE = /(?<=\S \S+) [A-Z][A-Z0-9]{1,5} (\d{4}-\w+|\d+[AX]) \S+[ .]*$/;

/** "Boeing Co" for "Boeing Co/The Senior Unsecured". */
export function readableIssuer(written: string): string {
  const name = written.replace(/\s+/g, ' ').replace(/\/The\b/i, '');
  const [beforeTerms = ''] = name.split(TERMS_OF_ISSUE);
  const cut = LEGAL_FORMS.exec(beforeTerms)?.[1] ?? beforeTerms.replace(TRANCHE, '');
  // Statements print the issuer and then the issue, which may be the same words.
  return cut.replace(/^(.{6,}) \1$/, '$1').replace(/( \.+|[ ,-])+$/, '') || written;
}

/** Each issuer's name, by its key. It comes from the name that sorts first, so that the order of rows does not matter. */
export function issuerNames(
  holdings: readonly StatedHolding[],
  keys: readonly (string | undefined)[],
): Map<string, string> {
  const written = new Map<string, { text: string; isStated: boolean }>();
  holdings.forEach(({ issuer, description }, position) => {
    const key = keys[position];
    const text = issuer ?? description;
    if (!key || !text) return;
    const isStated = issuer !== undefined;
    const best = written.get(key);
    const isBetter = !best || (isStated === best.isStated ? text < best.text : isStated);
    if (isBetter && usable(text)) written.set(key, { text, isStated });
  });
  return new Map(Array.from(written, ([key, { text }]) => [key, readableIssuer(text)]));
}

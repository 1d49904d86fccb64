import { counted, firstFew, type Notice } from '@ballast/core';
import { codeOf, type Columns, eachMarked, TextColumn } from '@ballast/tables';
import { MORTGAGE_CLASSES } from './asset-classes';
import type { StatedHolding } from './holding';

const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ*@#';

export function hasCheckDigit(cusip: string): boolean {
  if (!/^[0-9A-Z*@#]{8}\d$/.test(cusip)) return false;
  let total = 0;
  for (let at = 0; at < 8; at += 1) {
    const value = ALPHABET.indexOf(cusip.charAt(at)) * (at % 2 ? 2 : 1);
    total += Math.floor(value / 10) + (value % 10);
  }
  return (10 - (total % 10)) % 10 === Number(cusip.charAt(8));
}

/** Nearly every CUSIP, with or without Schedule D's hyphens. How it starts rules out a placeholder and a stand-in. */
export const USUAL_CUSIP = /(?!(\d)\1{5}|000[0A-Z]|123456)\d{3}[0-9A-Z]{3}(?:[0-9A-Z]{2}|-[0-9A-Z]{2}-)\d/;

export function compact(text: string): string {
  if (/^[0-9A-Z]*$/.test(text)) return text;
  // As Schedule D prints a CUSIP.
  if (/^[0-9A-Z]{6}-[0-9A-Z]{2}-\d$/.test(text)) return text.slice(0, 6) + text.slice(7, 9) + text.charAt(10);
  return codeOf(text).toUpperCase().replace(/[- ]/g, '');
}

export const isIsin = (code: string): boolean => /^[A-Z]{2}[0-9A-Z]{9}\d$/.test(code);

const cusipIn = (isin: string): string | undefined =>
  isIsin(isin) && /^(US|CA)/.test(isin) ? isin.slice(2, 11) : undefined;

const isPlaceholder = (code: string): boolean =>
  /^(0{6}|9{6}|X{6}|123456789$|(.)\2{8}$)/.test(code) || !/[1-9]/.test(code);

/** A whole CUSIP, one without its check digit, or the issuer's six characters. */
export const isCusip = (code: string): boolean =>
  /^[0-9A-Z*@#]{6}([0-9A-Z*@#]{2,3})?$/.test(code) && !isPlaceholder(code);

/**
 * The six characters that name the issuer. Vendors' numbers for loans and private deals (BL1234567) and stand-ins
 * (TBD000001) fill the CUSIP column too, but have letters where a CUSIP has digits.
 */
export function issuerNumber(cusip: string, hasName: () => boolean): string | undefined {
  const isStandIn = /^(BL\d{7}|PP\w{7})$/.test(cusip) || (!/^.\d\d/.test(cusip) && !hasCheckDigit(cusip) && hasName());
  return isStandIn ? undefined : cusip.slice(0, 6);
}

/** The CUSIP in plain form, undoing what spreadsheets do to one where that is possible. */
function restoreCusip(
  stated: string | undefined,
  isin: string | undefined,
): { cusip?: string; damage?: 'repaired' | 'lost' } {
  const code = compact(stated ?? '');
  const fromIsin = cusipIn(compact(isin ?? '')) ?? cusipIn(code);
  if (code.length === 9 && isCusip(code) && (!fromIsin || hasCheckDigit(code))) return { cusip: code };
  const isNone = isPlaceholder(code) || isIsin(code);
  if (fromIsin) return { cusip: fromIsin, damage: isNone || fromIsin.startsWith(code) ? undefined : 'repaired' };
  if (isNone) return {};
  // Digits alone are taken for a number, which loses its leading zeros.
  const padded = code.padStart(9, '0');
  if (/^\d{7,8}$/.test(code) && hasCheckDigit(padded)) return { cusip: padded, damage: 'repaired' };
  return isCusip(code) ? { cusip: code } : { damage: 'lost' };
}

/** Puts each CUSIP in plain form, and drops placeholders. */
export function restoreCusips(
  holdings: Columns<{ cusip?: string; isin?: string }>,
  rows: readonly number[],
  file: string,
  warnings: Notice[],
): void {
  const [written, isins] = [holdings.texts('cusip'), holdings.get('isin')];
  if (!written && !isins) return;
  const cusips = written ?? TextColumn.of(holdings.length, () => undefined);
  const restored = cusips.without('-');
  const damaged = { repaired: [] as number[], lost: [] as number[] };
  eachMarked(isins ? new Uint8Array(holdings.length).fill(1) : cusips.unlike(USUAL_CUSIP), (position) => {
    const [stated, isin] = [cusips.at(position), holdings.valueAt('isin', position)];
    if (stated === undefined && isin === undefined) return;
    const { cusip, damage } = restoreCusip(stated, isin);
    if (damage) damaged[damage].push(rows[position] ?? 0);
    // An invalid CUSIP stays on record, though it does not identify the issuer.
    restored.set(position, damage === 'lost' ? stated : cusip);
  });
  holdings.put('cusip', restored);
  const report = (code: string, outcome: string, found: number[]): void => {
    if (found.length)
      warnings.push({ code, message: `${outcome} in ${counted(found.length, 'row')}: ${firstFew(found)}.`, file });
  };
  report('CUSIP_REPAIRED', 'A damaged CUSIP was restored from its ISIN or check digit', damaged.repaired);
  report('CUSIP_UNREADABLE', 'The CUSIP is not valid, so the issuer was taken from the name,', damaged.lost);
}

/** The CUSIP that identifies a holding, which may stand in its id. */
export function cusipOf(given: StatedHolding): string | undefined {
  const { cusip } = given;
  if (cusip !== undefined) return isCusip(cusip) ? cusip : undefined;
  const { id, assetClass = 'bond' } = given;
  // One loan number in ten has a valid check digit.
  const code = id && id.length >= 9 && !MORTGAGE_CLASSES.includes(assetClass) ? compact(id) : '';
  return isCusip(code) && hasCheckDigit(code) && /^.\d\d/.test(code) ? code : undefined;
}

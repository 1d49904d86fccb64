import { eachMarked, type TextColumn } from '@ballast/tables';
import { mayBeFederal } from '../backing';
import { cusipOf, USUAL_CUSIP } from '../identifiers';
import { numberOf } from '../issuers';
import { holdingViews, type StatedColumns } from './stated-columns';

export const [NO_CUSIP, PRIVATE_CUSIP, TELLING_CUSIP] = [0, 1, 2];

const RESTORED_CUSIP = new RegExp(`(?=\\w{9}\\n)${USUAL_CUSIP.source}`);

export interface Cusips {
  /** Whether each holding has a CUSIP, and whether that could show its backing. */
  readonly sorts: Uint8Array;
  /** Each holding's place in `numbers`, or 0. */
  readonly codes: Int32Array;
  /** Issuer numbers. One may be listed twice. */
  readonly numbers: readonly string[];
}

/** Six digits and capitals as one small integer, which is looked up much faster than a string. */
function packedNumber(cusips: TextColumn, position: number): number {
  let packed = 0;
  for (let at = 0; at < 6; at += 1) packed = packed * (at < 3 ? 10 : 43) + cusips.charCodeAt(position, at) - 48;
  return packed;
}

/** Reads the issuer number of every CUSIP. The usual ones are read in place, and the rest by the rules for one holding. */
export function cusipsIn(stated: StatedColumns): Cusips {
  const { length } = stated;
  const [sorts, codes, numbers] = [new Uint8Array(length), new Int32Array(length), ['']];
  const column = stated.texts('cusip');
  const unusual = column?.unlike(RESTORED_CUSIP) ?? new Uint8Array(length).fill(1);
  const known = new Map<number | string, number>();
  const sortOf = (cusip: string): number => (mayBeFederal(cusip) ? TELLING_CUSIP : PRIVATE_CUSIP);
  const sortOfCode = [NO_CUSIP];
  function added(key: number | string, number: string): number {
    known.set(key, numbers.length);
    sortOfCode.push(sortOf(number));
    return numbers.push(number) - 1;
  }

  for (let position = 0; column && position < length; position += 1) {
    if (unusual[position]) continue;
    const packed = packedNumber(column, position);
    const code = known.get(packed) ?? added(packed, column.at(position)?.slice(0, 6) ?? '');
    codes[position] = code;
    sorts[position] = sortOfCode[code] ?? NO_CUSIP;
  }
  const viewAt = holdingViews(stated);
  eachMarked(unusual, (position) => {
    const given = viewAt(position);
    const cusip = cusipOf(given);
    const number = numberOf(given, cusip);
    if (cusip) sorts[position] = sortOf(cusip);
    if (number) codes[position] = known.get(number) ?? added(number, number);
  });
  return { sorts, codes, numbers };
}

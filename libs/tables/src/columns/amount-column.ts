import { Decimal, type DecimalText } from '@ballast/core';

const BLANK = 0;
const LONG = -1;
const SHORT = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
const MAX_DIGITS = 18;
const LOW_HALF = new Int32Array(BigInt64Array.of(1n).buffer).indexOf(1);

const powers: bigint[] = [];
export const powerOfTen = (exponent: number): bigint => (powers[exponent] ??= 10n ** BigInt(exponent));

export const absolute = (units: bigint): bigint => (units < 0n ? -units : units);

/** A whole number of units of the last decimal place, as a decimal. */
export function scaledText(units: bigint, places: number): DecimalText {
  if (!places) return String(units);
  const digits = String(absolute(units)).padStart(places + 1, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

function scaled(text: DecimalText): { units: bigint; places: number } {
  const point = text.indexOf('.');
  return { units: BigInt(text.replace('.', '')), places: point < 0 ? 0 : text.length - point - 1 };
}

/** Exact amounts, each a 64-bit integer and its number of decimal places. The few that do not fit are kept as text. */
export class AmountColumn {
  private readonly units: BigInt64Array;
  private readonly halves: Int32Array;
  /** One more than the decimal places, or a mark. */
  private readonly forms: Int8Array;
  private readonly long = new Map<number, DecimalText>();
  private maxPlaces = 0;

  constructor(length: number) {
    this.units = new BigInt64Array(length);
    this.halves = new Int32Array(this.units.buffer);
    this.forms = new Int8Array(length);
  }

  /** The most decimal places that any amount has. */
  get places(): number {
    return this.maxPlaces;
  }

  isBlank(position: number): boolean {
    return this.forms[position] === BLANK;
  }

  /** Zero for a blank too. */
  signAt(position: number): number {
    if (this.forms[position] === LONG) return Math.sign(Number(this.unitsAt(position)));
    const high = this.halves[position * 2 + 1 - LOW_HALF] ?? 0;
    return high < 0 ? -1 : Number(high !== 0 || this.halves[position * 2 + LOW_HALF] !== 0);
  }

  at(position: number): DecimalText | undefined {
    const form = this.forms[position] ?? BLANK;
    if (form === BLANK) return undefined;
    return form === LONG ? this.long.get(position) : scaledText(this.units[position] ?? 0n, form - 1);
  }

  /** The amount in units of the column's last decimal place, so that any two can be added. Zero for a blank. */
  unitsAt(position: number): bigint {
    const form = this.forms[position] ?? BLANK;
    if (form === LONG) {
      const { units, places } = scaled(new Decimal(this.long.get(position) ?? 0).toFixed());
      return units * powerOfTen(this.maxPlaces - places);
    }
    const units = this.units[position] ?? 0n;
    return form > this.maxPlaces || form === BLANK ? units : units * powerOfTen(this.maxPlaces - form + 1);
  }

  set(position: number, amount: DecimalText | undefined): void {
    this.units[position] = 0n;
    this.forms[position] = BLANK;
    if (amount === undefined) return;
    const fits = amount.length <= MAX_DIGITS && SHORT.test(amount);
    const { units, places } = scaled(fits ? amount : new Decimal(amount).toFixed());
    if (fits) this.units[position] = units;
    else this.long.set(position, amount);
    this.forms[position] = fits ? places + 1 : LONG;
    this.maxPlaces = Math.max(this.maxPlaces, places);
  }

  /** For a scanner, whose digits are a safe integer. Writing its halves saves making a `bigint` of each. */
  setDigits(position: number, digits: number, places: number): void {
    this.halves[position * 2 + LOW_HALF] = digits;
    this.halves[position * 2 + 1 - LOW_HALF] = Math.floor(digits / 2 ** 32);
    this.forms[position] = places + 1;
    if (places > this.maxPlaces) this.maxPlaces = places;
  }

  /** Takes over another column's rows, from a position on. */
  paste(other: AmountColumn, start: number): void {
    this.units.set(other.units, start);
    this.forms.set(other.forms, start);
    for (const [position, amount] of other.long) this.long.set(start + position, amount);
    this.maxPlaces = Math.max(this.maxPlaces, other.maxPlaces);
  }

  /** Of some rows, or of all. Blanks count as zero. */
  total(positions?: ArrayLike<number>): Decimal {
    let total = 0n;
    const count = (positions ?? this.forms).length;
    for (let at = 0; at < count; at += 1) total += this.unitsAt(positions?.[at] ?? at);
    return new Decimal(scaledText(total, this.maxPlaces));
  }
}

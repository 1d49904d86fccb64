import type { Unit } from './api/generated';

export interface Shown {
  readonly value?: string | null;
  readonly unit: Unit;
  readonly scale?: readonly string[] | null;
  readonly text?: string | null;
}

const OPTIONS: Partial<Record<Unit, Intl.NumberFormatOptions>> = {
  DOLLARS: { maximumFractionDigits: 0 },
  DOLLARS_SQUARED: { notation: 'scientific' },
  RATIO: { style: 'percent' },
};

const formats = new Map<string, Intl.NumberFormat>();

/** Intl takes a decimal as text, so no digit is lost on the way. */
function write(value: string | number, options: Intl.NumberFormatOptions): string {
  const id = JSON.stringify(options);
  const format = formats.get(id) ?? new Intl.NumberFormat('en-US', { signDisplay: 'negative', ...options });
  formats.set(id, format);
  return format.format(value as number).replace('-', '−');
}

export function display({ value, unit, scale, text }: Shown, isChange = false): string {
  if (value === null || value === undefined) return 'n/a';
  if (unit === 'GRADE') return isChange ? '' : (text ?? scale?.[Number(value)] ?? value);
  const isSmall = Math.abs(Number(value)) < (isChange ? 0.01 : 1);
  const digits = isSmall ? 2 : 1;
  const written = write(value, {
    ...(OPTIONS[unit] ?? { maximumSignificantDigits: 6 }),
    ...(unit === 'RATIO' && { minimumFractionDigits: digits, maximumFractionDigits: digits }),
    ...(isChange && { signDisplay: 'exceptZero' }),
  });
  // A ratio's change in % would read as a relative one.
  return (isChange ? written.replace('%', ' pts') : written) + (unit === 'BASIS_POINTS' ? ' bp' : '');
}

/** Amounts are shown bare, so their label gives the unit. */
export const withUnit = (label: string, unit: Unit): string => (unit === 'DOLLARS' ? `${label},\u00a0$` : label);

/** Short enough for an axis or a bar. */
export const brief = (value: number, unit: Unit): string =>
  write(
    value,
    unit === 'RATIO'
      ? { style: 'percent', maximumSignificantDigits: 4 }
      : {
          notation: 'compact',
          maximumSignificantDigits: 3,
          ...(unit === 'DOLLARS' && { style: 'currency', currency: 'USD' }),
        },
  );

const ACRONYMS: ReadonlySet<string> = new Set(['rbc', 'dv01', 'fpc']);

/** A name in camel case as a column's heading. */
export function words(name: string): string {
  const parts = name.split(/(?=[A-Z])/).map((part) => part.toLowerCase());
  const text = parts.map((part) => (ACRONYMS.has(part) ? part.toUpperCase() : part.replace(/\d+/, ' $&'))).join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

import { Decimal, type DecimalText } from '@ballast/core';
import { display } from './display';

export const fixed = (value: DecimalText | null, places = 2): string =>
  value === null ? 'n/a' : new Decimal(value).toFixed(places);
export const dollarsOr = (value: DecimalText | null | undefined): string =>
  display({ value: value ?? null, unit: 'dollars' });
export const paragraphs = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n\n');

import { Decimal, type DecimalText, gradeOf, grouped, type Unit } from '@ballast/core';

export interface Displayable {
  readonly value: DecimalText | null;
  readonly unit: Unit;
  readonly isReported?: boolean;
  readonly scale?: readonly string[];
}

/** A median can fall between two steps. */
function betweenGrades(value: Decimal, scale: readonly string[] = []): string | undefined {
  const below = scale[value.floor().toNumber()];
  const above = scale[value.ceil().toNumber()];
  return below && above && `${below} to ${above}`;
}

function rounded(figure: Displayable, dollarPlaces: number): string {
  if (figure.value === null) return 'n/a';
  const value = new Decimal(figure.value);
  switch (figure.unit) {
    case 'dollars':
    case 'dollarsSquared':
      return grouped(value.toFixed(dollarPlaces));
    case 'ratio':
      return `${grouped(value.times(100).toFixed(2))}%`;
    case 'grade':
      return gradeOf(figure) ?? betweenGrades(value, figure.scale) ?? figure.value;
    default:
      return grouped((value.abs().lt('0.0001') ? value.toSignificantDigits(3) : value.toDecimalPlaces(6)).toFixed());
  }
}

/** A value rounded for reading: whole dollars, or cents where asked. */
export const display = (figure: Displayable, dollarPlaces = 0): string =>
  `${figure.isReported ? '(reported) ' : ''}${rounded(figure, dollarPlaces)}`;

/** A change, with its sign. */
export const signed = (value: DecimalText, unit: Unit): string =>
  `${new Decimal(value).gt(0) ? '+' : ''}${display({ value, unit })}`;

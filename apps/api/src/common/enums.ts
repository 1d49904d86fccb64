import type { Mark, Unit } from '@ballast/core';
import { registerEnumType } from 'type-graphql';

export const enumNameOf = (value: string): string => value.replace(/[A-Z]/g, '_$&').toUpperCase();

/** A GraphQL enum whose names are the upper-case forms of the values. */
export function enumOf<V extends string>(
  name: string,
  description: string,
  values: Readonly<Record<V, string>>,
): object {
  const entries = Object.entries<string>(values).map(([value, meaning]) => ({
    name: enumNameOf(value),
    value,
    meaning,
  }));
  const members = Object.fromEntries(entries.map((entry) => [entry.name, entry.value]));
  registerEnumType(members, {
    name,
    description,
    valuesConfig: Object.fromEntries(entries.map((entry) => [entry.name, { description: entry.meaning }])),
  });
  return members;
}

export const UnitEnum = enumOf<Unit>('Unit', 'What a value measures.', {
  dollars: 'US dollars.',
  dollarsSquared: 'A square of dollars, under a covariance root.',
  factor: 'A multiplier.',
  ratio: 'A fraction that is read as a percentage: 4.25 is 425%.',
  count: 'A number of things.',
  days: 'A number of days.',
  years: 'A number of years.',
  basisPoints: 'Hundredths of a percentage point.',
  grade: 'A step on a named scale, such as an action level.',
});

export const MarkEnum = enumOf<Mark>('Mark', 'How well a factor is sourced.', {
  primary: 'Printed in the methodology document itself.',
  secondary: 'From a source that quotes the methodology.',
  unconfirmed: 'Not checked against any source.',
  assumption: 'Chosen by Ballast or by the user.',
});

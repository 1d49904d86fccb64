import { describe, expect, it } from 'vitest';
import { RuleBook } from '../rule-book';
import { CapitalGraph } from './graph';
import { toDocument } from './graph-document';
import { Rows, section } from './outline';
import {
  banded,
  constant,
  difference,
  ifBelow,
  input,
  line,
  max,
  min,
  missing,
  product,
  quotient,
  ranked,
  square,
  squareRoot,
  sum,
} from './primitives';

const amount = (name, value) => input(name, name, value);
const value = (figure) => figure.value?.toFixed() ?? null;
const graphOf = (members) =>
  new CapitalGraph(
    JSON.parse(JSON.stringify(toDocument(section('Root', 'Root', { m: section('M', 'Model', members) })))),
  );

const factor = (key, number, mark) => ({ key, label: key, value: number, unit: 'factor', source: 'test', mark });
const book = new RuleBook([
  {
    id: 'old',
    name: 'Old',
    effectiveFrom: '2018-01-01',
    factors: [factor('sure', '0.5', 'primary'), factor('weak', '0.1', 'unconfirmed')],
  },
  { id: 'new', name: 'New', extends: 'old', effectiveFrom: '2021-12-31', factors: [factor('sure', '0.6', 'primary')] },
  { id: 'idea', name: 'Idea', extends: 'new', factors: [factor('weak', null, 'primary')] },
]);

describe('primitives', () => {
  const [a, b] = [amount('a', '3'), amount('b', '4')];

  it('compute exactly', () => {
    expect(value(sum(amount('x', '0.1'), amount('y', '0.2')))).toBe('0.3');
    expect(value(product(amount('x', '123456789012345.678901'), constant('0.00158')))).toBe('195061726639.50617266358');
    expect(value(difference(a, b, b))).toBe('-5');
    expect(value(quotient(a, b))).toBe('0.75');
    expect([min(a, b), max(a, b), ranked(2, [a, b, amount('c', '9')])].map(value)).toEqual(['3', '4', '4']);
    expect(squareRoot(sum(square(a), square(b)))).toMatchObject({ unit: 'dollars' });
    expect(value(squareRoot(sum(square(a), square(b))))).toBe('5');
  });

  it.each([
    ['0', '0'],
    ['10', '20'],
    ['11', '21'],
    ['15', '25'],
    ['17', '26'],
  ])('band %s like a tax scale', (given, expected) => {
    const bands = [
      { factor: constant(2), width: constant(10) },
      { factor: constant(1), width: constant(5) },
    ];
    expect(value(banded(amount('x', given), bands, constant('0.5')))).toBe(expected);
  });

  it('pass on what is missing, even times zero', () => {
    const result = sum(a, product(missing('gap', 'No reserves.'), constant(0)), missing('other', 'No capital.'));
    expect(result).toMatchObject({ value: null, missing: ['No reserves.', 'No capital.'] });
  });

  it('need only the branch that is taken', () => {
    expect(value(ifBelow(a, b, a, missing('gap', 'Gone.')))).toBe('3');
    expect(ifBelow(a, a, a, missing('gap', 'Gone.')).missing).toEqual(['Gone.']);
  });

  it('give no value for a division by zero', () => {
    expect(quotient(a, amount('ACL', '0'))).toMatchObject({ value: null, missing: ['a ÷ ACL: its divisor is zero.'] });
  });
});

describe('a graph', () => {
  const rules = book.named('old');

  it('writes the formula that was computed, with the brackets that it needs', () => {
    const [a, b, c] = [amount('a', '9'), amount('b', '2'), amount('c', '3')];
    const graph = graphOf({ x: line('X', 'L1', product(difference(a, sum(b, c)), rules.factor('sure'))) });
    const x = graph.figure('m.x');
    expect(x).toMatchObject({ value: '2', source: 'L1' });
    expect(graph.formula(x)).toBe('([a] − ([b] + [c])) × [sure]');
    expect(graph.inputs(x).map(({ key }) => key)).toEqual(['filing.a', 'filing.b', 'filing.c', 'factors.sure']);
  });

  it('keys rows by id, and a figure in two places by both paths', () => {
    const x = line('X', 'L1', amount('a', '1'));
    const graph = graphOf({ x, books: new Rows('Books', [{ id: 'gic', section: section('Book', 'GIC', { x }) }]) });
    expect(graph.lines.map(({ key, value }) => [key, value])).toEqual([
      ['m.x', '1'],
      ['m.books.gic.x', '1'],
    ]);
  });

  it('marks a result by the weakest factor that matters to it', () => {
    const total = (underWeakFactor) =>
      line(
        'T',
        'L1',
        sum(
          product(amount('a', '1'), rules.factor('sure')),
          product(amount('b', underWeakFactor), rules.factor('weak')),
        ),
      );
    const graph = graphOf({ relies: total('5'), free: total('0') });
    expect(graph.lines.map(({ mark }) => mark)).toEqual(['unconfirmed', 'primary']);
    expect(graph.factorsBehind(graph.figure('m.free')).map(({ key }) => key)).toEqual(['factors.sure']);
  });
});

describe('a rule book', () => {
  it('chooses by date, on both sides of a change', () => {
    expect(['2021-12-30', '2021-12-31', '2030-01-01'].map((date) => book.choose(date).id)).toEqual([
      'old',
      'new',
      'new',
    ]);
    expect(book.named('old').effectiveTo).toBe('2021-12-30');
  });

  it('inherits, overrides and withdraws factors', () => {
    expect(['sure', 'weak'].map((key) => value(book.named('new').factor(key)))).toEqual(['0.6', '0.1']);
    expect(value(book.named('idea').factor('weak'))).toBeNull();
  });

  it('refuses an unknown id, and lists the known ones', () => {
    expect(() => book.choose('2022-01-01', 'nwe')).toThrow('old, new, idea');
  });
});

import { type Chart, field, type FiguresOf, line, section, sum } from '@ballast/core';
import { ASSET_CLASSES, type AssetClass } from './asset-classes';
import { classNameOf } from './asset-families';
import { defineModel } from './model';
import type { Portfolio } from './portfolio';
import { ON_BALANCE_SHEET } from './selection';

const SOURCE = 'The holdings';
const PART = {
  name: 'BookPart',
  description: 'Some of the holdings.',
  members: { carryingValue: 'Their carrying value.' },
};

function composition(all: Portfolio) {
  const held = all.where(ON_BALANCE_SHEET);
  const part = (label: string, holdings: Portfolio) =>
    section(PART, label, { carryingValue: line(`${label}: carrying value`, SOURCE, holdings.total(label)) });
  const parts = ASSET_CLASSES.map(
    (name) => [name, part(classNameOf(name), held.where({ assetClass: [name] }))] as const,
  );
  const classes = Object.fromEntries(parts) as Record<AssetClass, (typeof parts)[number][1]>;

  return section('Book', 'The book', {
    carryingValue: line('Carrying value of the book', SOURCE, sum(...parts.map(([, one]) => one.carryingValue))),
    classes: section('BookClasses', 'Holdings by asset class', classes),
    classedBy: section('BookClassedBy', 'What each holding’s class rests on', {
      file: part('Classed by the file or its options', held.where({ classedBy: ['file'] })),
      name: part('Classed by name', held.where({ classedBy: ['name'] })),
      default: part('Classed by default', held.where({ classedBy: ['default'] })),
    }),
  });
}

const charts = (figures: FiguresOf<ReturnType<typeof composition>>): Chart[] => [
  {
    kind: 'bars',
    title: 'Carrying value by asset class',
    bars: ASSET_CLASSES.flatMap((name) => figures.rung(`classes.${name}.carryingValue`, classNameOf(name))).filter(
      ({ value }) => value !== '0',
    ),
  },
];

/** What the holdings on the balance sheet are. It charges nothing. */
export const bookModel = defineModel({
  key: 'book',
  title: 'Book',
  schema: field.group('It has no inputs of its own.', {}),
  specimen: { input: {} },
  describesHoldings: true,
  run: ({ holdings }) => ({ section: composition(holdings) }),
  headlines: {
    summary: [],
    tiles: ['carryingValue', 'classedBy.name.carryingValue', 'classedBy.default.carryingValue'],
  },
  shortNames: {
    carryingValue: 'Carrying value',
    'classedBy.name.carryingValue': 'Classed by name',
    'classedBy.default.carryingValue': 'Classed by default',
  },
  optionalResults: ['carryingValue'],
  charts,
  inputGroups: {},
});

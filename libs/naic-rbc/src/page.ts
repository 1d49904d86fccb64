import {
  type Figure,
  type IsoDate,
  line,
  type Notice,
  type Portfolio,
  product,
  type RuleSet,
  section,
  sum,
} from '@ballast/core';
import type { NaicInput } from './naic.schema';

/** What every page of the form is filled in from. */
export interface Context {
  readonly asOf: IsoDate;
  readonly portfolio: Portfolio;
  readonly naic: NaicInput;
  readonly rules: RuleSet;
  readonly warn: (notice: Notice) => void;
}

const ASSET_LINE = {
  name: 'NaicAssetLine',
  description: 'A line of the form that applies a factor to a carrying value.',
  members: {
    carryingValue: 'Book/adjusted carrying value.',
    factor: 'The factor, before tax.',
    rbc: 'The RBC requirement, before tax.',
  },
};

const ASSET_SUBTOTAL = {
  name: 'NaicAssetSubtotal',
  description: 'A line of the form that adds up others.',
  members: { carryingValue: 'Book/adjusted carrying value.', rbc: 'The RBC requirement, before tax.' },
};

export function assetLine(label: string, source: string, amount: Figure, factor: Figure) {
  const carryingValue = line(`${label}: carrying value`, source, amount);
  return section(ASSET_LINE, label, {
    carryingValue,
    factor,
    rbc: line(`${label}: RBC`, source, product(carryingValue, factor)),
  });
}

export interface Charged {
  readonly carryingValue: Figure;
  readonly rbc: Figure;
}

export function subtotal(label: string, source: string, lines: readonly Charged[]) {
  return section(ASSET_SUBTOTAL, label, {
    carryingValue: line(`${label}: carrying value`, source, sum(...lines.map(({ carryingValue }) => carryingValue))),
    rbc: line(`${label}: RBC`, source, sum(...lines.map(({ rbc }) => rbc))),
  });
}

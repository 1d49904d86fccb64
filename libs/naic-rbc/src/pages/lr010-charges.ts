import type { AssetClass, Holding, Portfolio } from '@ballast/book';
import { constant, difference, type Figure, line, max, min, product, sum } from '@ballast/core';
import type { Charged } from '../page';
import type { NaicRules } from '../rules/factor-keys';
import { propertyCharge, splitOut } from './lr007-real-estate';
import type { ConcentrationLine } from './lr010-lines';
import { performingFactor } from './mortgage-factors';

export type AddedCharge = Charged & { readonly encumbrances?: Figure; readonly writedowns?: Figure };

/** The same factor again, limited so that the two together do not exceed the cap. */
export const addedFactor = (rules: NaicRules, factor: Figure): Figure =>
  max(min(factor, difference(rules.factor('naic.concentration.cap'), factor)), constant(0));

export const sourceOf = ({ number, isTroubled, isProperty }: ConcentrationLine): string =>
  isTroubled || isProperty ? `LR010 lines ${number} and ${Number(number) + 1}` : `LR010 line ${number}`;

function propertyAddedCharge(
  rules: NaicRules,
  assetClass: AssetClass,
  held: Portfolio,
  name: string,
  source: string,
): AddedCharge {
  const { carryingValue, encumbrances, rbc } = propertyCharge(rules, assetClass, held, name);
  // Together with the same charge on LR007, it may not exceed the carrying value.
  const own = line(`${name}: RBC on LR007`, source, rbc);
  return { carryingValue, encumbrances, rbc: min(own, difference(carryingValue, own)) };
}

const concentrationFactor = (rules: NaicRules, formLine: ConcentrationLine): Figure =>
  line(`${formLine.label}: concentration factor`, sourceOf(formLine), addedFactor(rules, formLine.factor));

function plainAddedCharge(rules: NaicRules, formLine: ConcentrationLine, held: Portfolio): AddedCharge {
  const carryingValue = held.total(`${formLine.label}: carrying value`);
  return { carryingValue, rbc: product(carryingValue, concentrationFactor(rules, formLine)) };
}

/** Write-downs count toward a troubled loan's charge, but it stays between a performing loan's and the cap. */
function writtenDownAddedCharge(
  rules: NaicRules,
  formLine: ConcentrationLine,
  loan: Holding,
  held: Portfolio,
  name: string,
): AddedCharge {
  const carryingValue = held.total(`${name}: carrying value`);
  const writedowns = held.total(`${name}: cumulative write-downs`, 'writedowns');
  const factor = concentrationFactor(rules, formLine);
  const netOfWritedowns = difference(product(factor, sum(carryingValue, writedowns)), writedowns);
  const asIfPerforming = product(carryingValue, performingFactor(rules, loan));
  const roomUnderCap = max(difference(rules.factor('naic.concentration.cap'), formLine.factor), constant(0));
  return {
    carryingValue,
    writedowns,
    rbc: min(max(netOfWritedowns, asIfPerforming), product(carryingValue, roomUnderCap)),
  };
}

function partsOf({ isProperty, isTroubled }: ConcentrationLine, group: Portfolio): ReturnType<typeof splitOut> {
  if (isProperty) return splitOut(group, 'encumbrances');
  if (isTroubled) return splitOut(group, 'writedowns');
  return [{ held: group }];
}

/** Column 4 for holdings of one issuer that share a line and a factor. */
export function addedCharges(rules: NaicRules, formLine: ConcentrationLine, group: Portfolio): AddedCharge[] {
  const charges: AddedCharge[] = [];
  for (const { held, name } of partsOf(formLine, group)) {
    const first = held.like;
    if (!first) continue;
    if (formLine.isProperty)
      charges.push(propertyAddedCharge(rules, first.assetClass, held, name ?? formLine.label, sourceOf(formLine)));
    else if (name === undefined) charges.push(plainAddedCharge(rules, formLine, held));
    else charges.push(writtenDownAddedCharge(rules, formLine, first, held, name));
  }
  return charges;
}

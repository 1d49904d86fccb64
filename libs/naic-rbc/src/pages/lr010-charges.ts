import type { Portfolio } from '@ballast/book';
import { constant, difference, type Figure, line, max, min, product, type RuleSet, sum } from '@ballast/core';
import type { Charged } from '../page';
import { propertyCharge, singledOut } from './lr007-real-estate';
import type { ConcentrationLine } from './lr010-lines';
import { performingFactor } from './mortgage-factors';

export type AddedCharge = Charged & { readonly encumbrances?: Figure; readonly writedowns?: Figure };

/** The factor again, but no more than brings the two together to the cap. */
export const addedFactor = (rules: RuleSet, factor: Figure): Figure =>
  max(min(factor, difference(rules.factor('naic.concentration.cap'), factor)), constant(0));

export const sourceOf = ({ number, isTroubled, isProperty }: ConcentrationLine): string =>
  isTroubled || isProperty ? `LR010 lines ${number} and ${Number(number) + 1}` : `LR010 line ${number}`;

/** Column 4 for holdings of one issuer that are alike in all that decides their line. */
export function addedCharges(rules: RuleSet, formLine: ConcentrationLine, alike: Portfolio): AddedCharge[] {
  const { label, isProperty, isTroubled } = formLine;
  const source = sourceOf(formLine);
  const parts =
    isProperty || isTroubled ? singledOut(alike, isProperty ? 'encumbrances' : 'writedowns') : [{ held: alike }];

  return parts.flatMap(({ held, name: ownName }): AddedCharge | [] => {
    const [first] = held.holdings;
    if (!first) return [];
    const name = ownName ?? label;
    if (isProperty) {
      const { carryingValue, encumbrances, rbc } = propertyCharge(rules, first.assetClass, held, name);
      // Together with the same charge on LR007, it may not exceed the carrying value.
      const own = line(`${name}: RBC on LR007`, source, rbc);
      return { carryingValue, encumbrances, rbc: min(own, difference(carryingValue, own)) };
    }
    const carryingValue = held.total(`${name}: carrying value`);
    const factor = line(`${label}: concentration factor`, source, addedFactor(rules, formLine.factor));
    if (ownName === undefined) return { carryingValue, rbc: product(carryingValue, factor) };

    // Write-downs count toward a troubled loan's charge, but it stays between a performing loan's and the cap.
    const writedowns = held.total(`${name}: cumulative write-downs`, 'writedowns');
    const netOfWritedowns = difference(product(factor, sum(carryingValue, writedowns)), writedowns);
    const asIfPerforming = product(carryingValue, performingFactor(rules, first));
    const room = product(
      carryingValue,
      max(difference(rules.factor('naic.concentration.cap'), formLine.factor), constant(0)),
    );
    return { carryingValue, writedowns, rbc: min(max(netOfWritedowns, asIfPerforming), room) };
  });
}

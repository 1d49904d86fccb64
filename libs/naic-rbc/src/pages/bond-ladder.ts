import { classOf, type Designation, type NaicClass, type Portfolio } from '@ballast/book';
import { line, product, section } from '@ballast/core';
import { assetLine, type Charged, subtotal, unplaced } from '../page';
import type { NaicRules } from '../rules/factor-keys';
import { bondFactor, exemptFactor, NO_DESIGNATION, NOT_CLOS } from './bond-factors';

const LADDER = { name: 'NaicBondLadder', description: 'Bonds by NAIC designation.' };

/**
 * The lines from "exempt" to "total" that the form repeats for each group of bonds. `first` is the exempt line's number.
 * `clos` are the lines of their own column, if they have one, which only the total includes.
 */
export function bondLadder(
  title: string,
  page: string,
  first: number,
  bonds: Portfolio,
  rules: NaicRules,
  clos?: readonly Charged[],
) {
  const source = (offset: number, part?: number): string => `${page} line ${first + offset}${part ? `.${part}` : ''}`;
  const charged = (clos ? bonds.where(NOT_CLOS) : bonds).where({ backing: ['agency', 'none'] });
  const held = (designation: Designation): Portfolio => charged.where({ designation: [designation] });

  const category = (designation: Designation, part?: number) =>
    assetLine(
      `${title}, NAIC ${designation}`,
      source(Number(classOf(designation)), part),
      held(designation),
      bondFactor(rules, designation),
    );

  // Before 2021 a designation needed no modifier. Such bonds have no line of their own, and go straight into the subtotal.
  const classTotal = (naicClass: NaicClass, categories: Readonly<Record<string, Charged>>) => {
    const lines = Object.values(categories);
    const where = source(Number(naicClass), lines.length + 1);
    if (held(naicClass).hasValue) {
      const label = `${title}, NAIC ${naicClass} without a modifier`;
      const carryingValue = line(`${label}: carrying value`, where, held(naicClass).total(label));
      lines.push({
        carryingValue,
        rbc: line(`${label}: RBC`, where, product(carryingValue, bondFactor(rules, naicClass))),
      });
    }
    return subtotal(`${title}, NAIC ${naicClass}`, where, lines);
  };

  const exempt = assetLine(
    `${title}, exempt`,
    source(0),
    bonds.where({ backing: ['government'] }),
    exemptFactor(source(0)),
  );
  const one = {
    naic1A: category('1.A', 1),
    naic1B: category('1.B', 2),
    naic1C: category('1.C', 3),
    naic1D: category('1.D', 4),
    naic1E: category('1.E', 5),
    naic1F: category('1.F', 6),
    naic1G: category('1.G', 7),
  };
  const two = { naic2A: category('2.A', 1), naic2B: category('2.B', 2), naic2C: category('2.C', 3) };
  const three = { naic3A: category('3.A', 1), naic3B: category('3.B', 2), naic3C: category('3.C', 3) };
  const four = { naic4A: category('4.A', 1), naic4B: category('4.B', 2), naic4C: category('4.C', 3) };
  const five = { naic5A: category('5.A', 1), naic5B: category('5.B', 2), naic5C: category('5.C', 3) };
  const naic1 = classTotal('1', one);
  const naic2 = classTotal('2', two);
  const naic3 = classTotal('3', three);
  const naic4 = classTotal('4', four);
  const naic5 = classTotal('5', five);
  const naic6 = category('6');

  const undesignated = unplaced(
    charged.where({ designation: [null] }),
    `${title} without a designation`,
    NO_DESIGNATION,
  );
  const total = subtotal(`${title}, total`, source(7), [
    exempt,
    naic1,
    naic2,
    naic3,
    naic4,
    naic5,
    naic6,
    ...undesignated,
    ...(clos ?? []),
  ]);

  return section(LADDER, title, {
    exempt,
    ...one,
    naic1,
    ...two,
    naic2,
    ...three,
    naic3,
    ...four,
    naic4,
    ...five,
    naic5,
    naic6,
    total,
  });
}

import type { Designation, NaicClass, Portfolio } from '@ballast/book';
import { line, product, type RuleSet, section } from '@ballast/core';
import { assetLine, type Charged, subtotal, unplaced } from '../page';
import { bondFactor, exemptFactor, NO_DESIGNATION } from './bond-factors';

const LADDER = { name: 'NaicBondLadder', description: 'Bonds by NAIC designation.' };

/** The lines from "exempt" to "total" that the form repeats for each group of bonds. `first` is the exempt line's number. */
export function bondLadder(title: string, page: string, first: number, bonds: Portfolio, rules: RuleSet) {
  const source = (offset: number, part?: number): string => `${page} line ${first + offset}${part ? `.${part}` : ''}`;
  const charged = bonds.where({ backing: ['agency', 'none'] });
  const held = (designation: Designation): Portfolio => charged.where({ designation: [designation] });

  const category = (designation: Designation) => {
    const part = designation === '6' ? undefined : 'ABCDEFG'.indexOf(designation.charAt(2)) + 1;
    return assetLine(
      `${title}, NAIC ${designation}`,
      source(Number(designation.charAt(0)), part),
      held(designation),
      bondFactor(rules, designation),
    );
  };

  // Before 2021 a bare class was enough. Such bonds have no line of their own, and go straight into the subtotal.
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
    naic1A: category('1.A'),
    naic1B: category('1.B'),
    naic1C: category('1.C'),
    naic1D: category('1.D'),
    naic1E: category('1.E'),
    naic1F: category('1.F'),
    naic1G: category('1.G'),
  };
  const two = { naic2A: category('2.A'), naic2B: category('2.B'), naic2C: category('2.C') };
  const three = { naic3A: category('3.A'), naic3B: category('3.B'), naic3C: category('3.C') };
  const four = { naic4A: category('4.A'), naic4B: category('4.B'), naic4C: category('4.C') };
  const five = { naic5A: category('5.A'), naic5B: category('5.B'), naic5C: category('5.C') };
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

import {
  type Designation,
  type Figure,
  line,
  missing,
  type NaicClass,
  type Portfolio,
  product,
  type RuleSet,
  section,
  sum,
} from '@ballast/core';
import { assetLine, type Charged, subtotal } from '../page';

const LADDER = { name: 'NaicBondLadder', description: 'Bonds by NAIC designation.' };

export function bondFactor(rules: RuleSet, designation: Designation): Figure {
  const key = `naic.bond.${designation.replace('.', '')}`;
  if (rules.has(key) || !rules.has('naic.bond.6')) return rules.factor(key);
  const reason = `Some bonds are designated NAIC ${designation} without a modifier, and rule set ${rules.id} needs one, as in ${designation}.A. Add modifiers or ratings.`;
  return missing(`Factor for NAIC ${designation} bonds`, reason, 'factor');
}

/** The lines from "exempt" to "total" that the form repeats for each group of bonds. `first` is the exempt line's number. */
export function bondLadder(title: string, page: string, first: number, bonds: Portfolio, rules: RuleSet) {
  const source = (offset: number, part?: number): string => `${page} line ${first + offset}${part ? `.${part}` : ''}`;
  const charged = bonds.where({ backing: ['agency', 'none'] });
  const held = (designation: Designation): Portfolio => charged.where({ designation: [designation] });

  const category = (designation: Designation) => {
    const label = `${title}, NAIC ${designation}`;
    const part = designation === '6' ? undefined : 'ABCDEFG'.indexOf(designation.charAt(2)) + 1;
    return assetLine(
      label,
      source(Number(designation.charAt(0)), part),
      held(designation).total(label),
      bondFactor(rules, designation),
    );
  };

  // Before 2021 a bare class was enough. Such bonds have no line of their own, and go straight into the subtotal.
  const classTotal = (naicClass: NaicClass, ...categories: Charged[]) => {
    const where = source(Number(naicClass), categories.length + 1);
    const label = `${title}, NAIC ${naicClass} without a modifier`;
    const carryingValue = line(`${label}: carrying value`, where, held(naicClass).total(label));
    const rbc = line(`${label}: RBC`, where, product(carryingValue, bondFactor(rules, naicClass)));
    const bare = carryingValue.value?.isZero() ? [] : [{ carryingValue, rbc }];
    return subtotal(`${title}, NAIC ${naicClass}`, where, [...categories, ...bare]);
  };

  const exempt = assetLine(
    `${title}, exempt`,
    source(0),
    bonds.where({ backing: ['government'] }).total(title),
    rules.factor('naic.bond.exempt'),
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
  const naic1 = classTotal('1', ...Object.values(one));
  const naic2 = classTotal('2', ...Object.values(two));
  const naic3 = classTotal('3', ...Object.values(three));
  const naic4 = classTotal('4', ...Object.values(four));
  const naic5 = classTotal('5', ...Object.values(five));
  const naic6 = category('6');

  const undesignated = charged.where({ designation: [null] }).total(`${title} without a designation`);
  const unplaced = undesignated.value?.isZero()
    ? []
    : [
        {
          carryingValue: undesignated,
          rbc: sum(
            missing('RBC of bonds without a designation', 'Some bonds have neither a designation nor a rating.'),
          ),
        },
      ];
  const total = subtotal(`${title}, total`, source(7), [exempt, naic1, naic2, naic3, naic4, naic5, naic6, ...unplaced]);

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

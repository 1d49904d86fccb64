import { designationsIn, type NaicClass, type Portfolio } from '@ballast/book';
import { section } from '@ballast/core';
import { assetLine, subtotal, unplaced } from '../page';
import type { ClassTable, NaicRules } from '../rules/factor-keys';

const LADDER = { name: 'NaicClassLadder', description: 'Assets by NAIC class, 1 to 6.' };

/** Six lines and their total, for assets charged by class regardless of modifier. `source` is called with the class, and with 7 for the total. */
export function classLadder(
  title: string,
  source: (step: number) => string,
  held: Portfolio,
  rules: NaicRules,
  table: ClassTable,
) {
  const step = (naicClass: NaicClass) =>
    assetLine(
      `${title}, NAIC ${naicClass}`,
      source(Number(naicClass)),
      held.where({ designation: designationsIn(naicClass) }),
      rules.factor(`naic.${table}.${naicClass}`),
    );
  const steps = {
    naic1: step('1'),
    naic2: step('2'),
    naic3: step('3'),
    naic4: step('4'),
    naic5: step('5'),
    naic6: step('6'),
  };
  const undesignated = unplaced(
    held.where({ designation: [null] }),
    `${title} without a designation`,
    `${title}: some have neither a designation nor a rating.`,
  );
  return section(LADDER, title, {
    ...steps,
    total: subtotal(`${title}, total`, source(7), [...Object.values(steps), ...undesignated]),
  });
}

import { type Figure, line, Rows, section, sum } from '@ballast/core';
import { cite, inputsOf, type LifeContext } from './context';

const SOURCE = cite('adjustments to the model');
const TARGETS = { capital: 'capital', c1: 'C-1', c2: 'C-2', c3: 'C-3', c4: 'C-4' };
const ADJUSTMENT = {
  name: 'SpLifeAdjustment',
  description: 'One of the analyst’s adjustments. Its id is its position, from 1, and its label has the reason.',
  members: { amount: 'The amount, as entered.' },
};

export function adjustmentsOf(context: LifeContext) {
  const rows = inputsOf(context)
    .rows('adjustments')
    .map((row, at) => {
      const { to, reason } = row.values;
      const label = `To ${TARGETS[to]}: ${reason}`;
      const figure = line(label, SOURCE, row.input('amount', label), { isEntered: true });
      return { id: String(at + 1), to, section: section(ADJUSTMENT, label, { amount: figure }) };
    });
  return {
    rows: new Rows('The analyst’s adjustments', rows),
    to: (target: keyof typeof TARGETS): Figure =>
      line(
        `Adjustments to ${TARGETS[target]}`,
        SOURCE,
        sum(...rows.filter(({ to }) => to === target).map((row) => row.section.amount)),
      ),
  };
}

export type Adjustments = ReturnType<typeof adjustmentsOf>;

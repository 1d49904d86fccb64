import { absolute, constant, difference, type Figure, ifBelow, line, missing, NONE } from '@ballast/core';
import { type BlockContext, cite } from './context';
import { blockFactor } from './factors';

const SOURCE = cite('¶10 and ¶11');
const OUTCOMES = ['Sufficient', 'Assets insufficient', 'Lapses deviate', 'Mortality deviates'] as const;

type Outcome = (typeof OUTCOMES)[number];

const outcome = (name: Outcome): Figure => constant(OUTCOMES.indexOf(name));

/** The test passes if the assets are sufficient and experience is as projected. Lapses can hurt in either direction. */
export function sufficiencyTest({ block, rules }: BlockContext, margin: Figure | undefined) {
  const { id, sufficient } = block.values;
  const experience = block.partOrEmpty('experience');
  const tolerance =
    experience.optionalPercent('tolerancePercent', 'Tolerance') ?? blockFactor(rules, 'sp.closedBlock.tolerance');
  const deviation = (key: 'lapsePercent' | 'mortalityPercent', label: string): Figure => {
    const actual = experience.optionalPercent(key, `${label}, actual over projected`);
    const figure = actual
      ? difference(actual, constant(1))
      : missing(label, `Closed block ${id} has no experience.${key}.`);
    return line(`${label}: deviation from the projection`, SOURCE, figure, { unit: 'ratio' });
  };
  const lapseDeviation = deviation('lapsePercent', 'Lapses');
  const mortalityDeviation = deviation('mortalityPercent', 'Mortality');

  let result = outcome('Sufficient');
  if (mortalityDeviation.value) result = ifBelow(tolerance, mortalityDeviation, outcome('Mortality deviates'), result);
  if (lapseDeviation.value) result = ifBelow(tolerance, absolute(lapseDeviation), outcome('Lapses deviate'), result);
  if (margin) result = ifBelow(margin, NONE, outcome('Assets insufficient'), result);
  else if (!sufficient) result = outcome('Assets insufficient');

  const basis = margin ? 'by the projection' : 'by the filing’s own conclusion';
  const reasons: Record<Outcome, string> = {
    Sufficient: `${basis}, stressed assets cover the guaranteed benefits, so the timing charge replaces the block’s charges`,
    'Assets insufficient': `${basis}, stressed assets do not cover the guaranteed benefits, so the block’s charges stay`,
    'Lapses deviate': 'lapses deviate materially from the projection, so the block’s charges stay',
    'Mortality deviates': 'mortality is materially above the projection, so the block’s charges stay',
  };
  const reached = result.value ? OUTCOMES[result.value.toNumber()] : undefined;
  const note = reached && reasons[reached];
  return {
    lapseDeviation,
    mortalityDeviation,
    test: line('Sufficiency test', SOURCE, result, { unit: 'grade', scale: OUTCOMES, note }),
  };
}

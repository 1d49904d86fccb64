import { absolute, constant, difference, type Figure, ifBelow, line, missing, NONE, percentInput } from '@ballast/core';
import { type BlockContext, cite } from './context';

const SOURCE = cite('¶10 and ¶11');
const OUTCOMES = ['Sufficient', 'Assets insufficient', 'Lapses deviate', 'Mortality deviates'] as const;

const outcome = (name: (typeof OUTCOMES)[number]): Figure => constant(OUTCOMES.indexOf(name));

/** The test passes if the assets suffice and experience is as projected. Lapses can harm in either direction. */
export function sufficiencyTest({ block, path, rules }: BlockContext, margin: Figure | undefined) {
  const { experience = {}, sufficient } = block;
  const tolerance =
    experience.tolerancePercent === undefined
      ? rules.factor('sp.closedBlock.tolerance')
      : percentInput('Tolerance', `${path}.experience.tolerancePercent`, experience.tolerancePercent);
  const deviation = (key: 'lapsePercent' | 'mortalityPercent', label: string): Figure => {
    const actual = experience[key];
    const figure =
      actual === undefined
        ? missing(label, `Closed block ${block.id} has no experience.${key}.`)
        : difference(percentInput(`${label}, actual over projected`, `${path}.experience.${key}`, actual), constant(1));
    return line(`${label}: deviation from the projection`, SOURCE, figure, { unit: 'ratio' });
  };
  const [lapseDeviation, mortalityDeviation] = [
    deviation('lapsePercent', 'Lapses'),
    deviation('mortalityPercent', 'Mortality'),
  ];

  let result = outcome('Sufficient');
  if (mortalityDeviation.value) result = ifBelow(tolerance, mortalityDeviation, outcome('Mortality deviates'), result);
  if (lapseDeviation.value) result = ifBelow(tolerance, absolute(lapseDeviation), outcome('Lapses deviate'), result);
  if (margin) result = ifBelow(margin, NONE, outcome('Assets insufficient'), result);
  else if (!sufficient) result = outcome('Assets insufficient');

  const basis = margin ? 'by the projection' : 'by the filing’s own conclusion';
  const reasons = [
    `${basis}, stressed assets cover the guaranteed benefits, so the timing charge replaces the block’s charges`,
    `${basis}, stressed assets do not cover the guaranteed benefits, so the block’s charges stay`,
    'lapses deviate materially from the projection, so the block’s charges stay',
    'mortality is materially above the projection, so the block’s charges stay',
  ];
  const note = result.value ? reasons[result.value.toNumber()] : undefined;
  return {
    lapseDeviation,
    mortalityDeviation,
    test: line('Sufficiency test', SOURCE, result, { unit: 'grade', scale: OUTCOMES, note }),
  };
}

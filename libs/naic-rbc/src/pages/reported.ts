import { derived, difference, type Figure, line, quotient, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { amountAt } from '../inputs';
import { levelOfActionPage } from './lr034-level-of-action';
import type { Standing } from './standing';

const SOURCE = 'As published by the company';

/** What the company published, and how far the computed results are from it. */
export function reportedSection(context: Context, computed: Standing) {
  if (!context.naic.reported) return undefined;
  const published = (key: keyof Standing, label: string): Figure =>
    line(`${label}, reported`, SOURCE, amountAt(context, `reported.${key}`, label), { isReported: true });
  const standing = {
    totalAdjustedCapital: published('totalAdjustedCapital', 'Total adjusted capital'),
    authorizedControlLevel: published('authorizedControlLevel', 'Authorized control level RBC'),
  };
  const { ratio, actionLevel } = levelOfActionPage(context, standing);
  const gap = (label: string, calculated: Figure, reported: Figure): Figure =>
    line(`${label}, computed less reported`, 'LR034', difference(calculated, reported), { unit: reported.unit });

  return section({ name: 'NaicReported', isOptional: true }, 'Reported results, if the filing states them', {
    ...standing,
    ratio: { ...ratio, label: 'RBC ratio, reported' },
    actionLevel: { ...actionLevel, label: 'Action level, reported' },
    totalAdjustedCapitalDifference: gap(
      'Total adjusted capital',
      computed.totalAdjustedCapital,
      standing.totalAdjustedCapital,
    ),
    authorizedControlLevelDifference: gap(
      'Authorized control level RBC',
      computed.authorizedControlLevel,
      standing.authorizedControlLevel,
    ),
    ratioDifference: gap('RBC ratio', quotient(computed.totalAdjustedCapital, computed.authorizedControlLevel), {
      ...quotient(standing.totalAdjustedCapital, standing.authorizedControlLevel),
      unit: 'ratio',
    }),
  });
}

/** The results that the ratio is on. Reported ones replace computed ones only as a pair, so that no ratio mixes the two. */
export function headlineOf(context: Context, computed: Standing, reported: Standing | undefined): Standing {
  const isComplete = computed.totalAdjustedCapital.value !== null && computed.authorizedControlLevel.value !== null;
  if (!reported || (isComplete && context.naic.headline !== 'reported')) return computed;
  const moved = (key: keyof Standing, label: string): Figure => {
    if (context.naic.estimateBefore?.[key] === undefined) return reported[key];
    const before = derived(amountAt(context, `estimateBefore.${key}`, `${label}, as computed before the changes`));
    // The result is no longer the one reported, so it does not take that flag.
    const start = amountAt(context, `reported.${key}`, `${label}, as reported before the changes`);
    return sum(start, line(`${label}: change in the estimate`, 'LR034', difference(computed[key], before)));
  };
  return {
    totalAdjustedCapital: moved('totalAdjustedCapital', 'Total adjusted capital'),
    authorizedControlLevel: moved('authorizedControlLevel', 'Authorized control level RBC'),
  };
}

import { catalog, type CatalogEntry, type Filing } from '@ballast/capital';
import { Decimal, type DecimalText, quoted, refuse, suggestion } from '@ballast/core';
import type { Scenario } from '@ballast/filing';
import { type Case, valuedFigure } from '../../case';
import { mainKeys } from '../../what-if';
import { stress, stressed, stressedFigures, type StressResult } from './stress';
import { numberAt } from './stressed-filing';

const RBC_RATIO = 'naic.ratio';
/** The factor that gives each level of the RBC ratio. */
export const ACTION_LEVELS: Readonly<Record<string, string>> = {
  'company-action': 'naic.level.company',
  'regulatory-action': 'naic.level.regulatory',
  'authorized-control': 'naic.level.authorized',
  'mandatory-control': 'naic.level.mandatory',
};

const MAX_MULTIPLE = 128;
const MAX_STEPS = 60;
const TOLERANCE = 1e-7;

export interface ReverseQuestion {
  /** The RBC ratio by default. */
  readonly key?: string | null;
  /** A value, or one of `ACTION_LEVELS`. The company action level by default. */
  readonly level?: string | null;
}

export interface ReverseStress extends CatalogEntry, StressResult {
  readonly level: DecimalText;
  /** How many times the scenario it takes. Null if no size of it is enough. */
  readonly multiple: DecimalText | null;
  /** The size that the results are for: that multiple, or else the largest that was tried. */
  readonly shownAt: DecimalText;
}

/** Every share, move and number of years times the multiple. Recoveries and notches stay. */
export function scaled(scenario: Scenario, multiple: Decimal, filing: Filing): Scenario {
  const times = (amount: DecimalText): DecimalText => multiple.times(amount).toDecimalPlaces(10).toFixed();
  const byPercent = <Row extends { percent?: string }>(row: Row) => ({ ...row, percent: times(row.percent ?? '100') });
  const { migration, ratesBp } = scenario;
  return {
    ...scenario,
    default: scenario.default?.map(byPercent),
    downgrade: scenario.downgrade?.map(byPercent),
    revalue: scenario.revalue?.map(byPercent),
    migration: migration && { ...migration, years: times(migration.years ?? '1') },
    // A curve cannot be built much further out.
    ratesBp: ratesBp && new Decimal(times(ratesBp)).clamp(-1000, 3000).toFixed(),
    spreads: scenario.spreads?.map((row) => ({ ...row, bp: times(row.bp) })),
    inputs: scenario.inputs?.map(({ value, add, percent, ...row }) => {
      const before = numberAt(filing, row.path);
      if (value !== undefined && before && !Number.isNaN(Number(value)))
        return { ...row, add: times(before.negated().plus(value).toFixed()) };
      return { ...row, value, add: add && times(add), percent: percent && times(percent) };
    }),
  };
}

function levelOf({ rules }: Case, key: string, given: string | null | undefined): Decimal {
  if (given && /^-?(\d+\.?\d*|\.\d+)%?$/.test(given))
    return new Decimal(given.replace('%', '')).dividedBy(given.endsWith('%') ? 100 : 1);
  if (key !== RBC_RATIO) refuse('MISSING_VALUE', `Give the level of ${key} as a number.`);
  const names = Object.keys(ACTION_LEVELS);
  const name = given ?? 'company-action';
  const factor = names.includes(name) ? rules.factor(ACTION_LEVELS[name] ?? '').value : undefined;
  return (
    factor ??
    refuse('INVALID_VALUE', `${quoted(name)} is neither a number nor an action level.${suggestion(name, names)}`)
  );
}

/** How large a scenario must be to bring a figure to a level. */
export async function reverseStress(
  base: Case,
  scenario: Scenario,
  question: ReverseQuestion = {},
  onProgress?: (share: number) => void,
): Promise<ReverseStress> {
  const key = question.key ?? RBC_RATIO;
  const { value: before, unit } = valuedFigure(base.assessment.graph, key);
  const entry = catalog().entry(key);
  if (unit === 'grade') refuse('INVALID_VALUE', `${quoted(key)} is a grade. Ask for the ratio behind it.`);
  const level = levelOf(base, key, question.level);
  const whole = level.negated().plus(before);
  const at = (multiple: number): Scenario => scaled(scenario, new Decimal(multiple), base.filing);

  let steps = 0;
  /** The share of the way to the level that is left. */
  async function leftAt(multiple: number): Promise<number> {
    onProgress?.(1 - 0.85 ** (steps += 1));
    const [figure] = stressedFigures(base, await stressed(base, at(multiple), { isScaled: true }), [key]);
    const value =
      figure?.after ??
      refuse('NO_VALUE', `At ${multiple} times the scenario, ${key} has no value. ${figure?.missing ?? ''}`);
    return new Decimal(value).minus(level).dividedBy(whole).toNumber();
  }

  let near = { multiple: 0, left: 1 };
  let far = whole.isZero() ? { multiple: 0, left: 0 } : { multiple: 1, left: await leftAt(1) };
  const isBelow = unit === 'ratio' && whole.isNegative() && far.left >= 1;
  if (isBelow) far = { multiple: 0, left: 0 };
  while (far.left > 0 && far.multiple < MAX_MULTIPLE)
    [near, far] = [far, { multiple: far.multiple * 2, left: await leftAt(far.multiple * 2) }];
  const isReached = far.left <= 0;

  // False position, with the weight of an end halved while it stays, so that both close in.
  let weights = [near.left, far.left];
  while (
    isReached &&
    far.left < -TOLERANCE &&
    far.multiple - near.multiple > TOLERANCE * far.multiple &&
    steps < MAX_STEPS
  ) {
    const [ofNear = 1, ofFar = -1] = weights;
    const between = near.multiple + ((far.multiple - near.multiple) * ofNear) / (ofNear - ofFar);
    const multiple = Math.min(Math.ceil(between * 1e9) / 1e9, far.multiple);
    if (multiple === far.multiple) break;
    const point = { multiple, left: await leftAt(multiple) };
    if (point.left > 0) [near, weights] = [point, [point.left, ofFar / 2]];
    else [far, weights] = [point, [ofNear / 2, point.left]];
  }

  const keys = [...new Set([key, ...mainKeys(base.assessment)])];
  const result = await stress(base, at(far.multiple), { isScaled: true, keys });
  const shownAt = new Decimal(far.multiple).toFixed();
  const message = `${entry.label} is already below this level, without the scenario. A level of 350% is 3.5.`;
  const warnings = [...result.warnings, ...(isBelow ? [{ code: 'ALREADY_BELOW', message }] : [])];
  return {
    ...entry,
    ...result,
    warnings,
    level: level.toFixed(),
    multiple: isReached ? shownAt : null,
    shownAt,
  };
}

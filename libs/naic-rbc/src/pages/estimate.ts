import {
  Decimal,
  type DecimalText,
  estimate,
  type Figure,
  grouped,
  leavesUnder,
  line,
  quoted,
  quotient,
  revalued,
  Rows,
  section,
  sum,
} from '@ballast/core';
import type { Context } from '../context';
import type { NaicInput } from '../schema/naic.schema';
import { filingPath } from '../schema/paths';
import { signedDollars } from '../statement-amounts';
import type { Standing } from './standing';

type Assumption = NonNullable<NaicInput['assumptions']>[number];
type End = 'low' | 'high';

const SOURCE = 'Ballast’s estimate';
const ASSUMPTION = {
  name: 'NaicAssumption',
  description: 'An input that is assumed. Its id is its position in the filing, starting at 1.',
  members: {
    low: 'The lowest authorized control level RBC that its range allows, with the others as assumed.',
    high: 'The highest.',
  },
};

/** An assumption whose input still has its assumed value, with each end of its range. */
function ranged({ input, assumed, least, most }: Assumption, leaves: ReadonlyMap<string, Figure>, control: Figure) {
  const origin = `filing.${String(input)}`;
  const leaf = leaves.get(origin);
  const inGraph = (value: DecimalText): Decimal => new Decimal(value).dividedBy(leaf?.isStatedInPercent ? 100 : 1);
  if (!assumed || !least || !most || !leaf?.value?.eq(inGraph(assumed))) return undefined;
  const endAt = (value: DecimalText) => {
    const setting = [origin, inGraph(value)] as const;
    return { setting, level: revalued(control, new Map([setting])) };
  };
  const [first, second] = [endAt(least), endAt(most)];
  const [low, high] = second.level && first.level?.gt(second.level) ? [second, first] : [first, second];
  return { low, high, range: `${grouped(assumed)} (${grouped(least)} to ${grouped(most)})` };
}

/** The computed results beside the range that the filing's assumptions allow. */
export function estimateSection({ naic, warn }: Context, computed: Standing) {
  if (!naic.assumptions) return undefined;
  const control = computed.authorizedControlLevel;
  const leaves = leavesUnder(control);
  const all = naic.assumptions.map((stated, at) => ({
    ...stated,
    id: String(at + 1),
    ends: ranged(stated, leaves, control),
  }));
  const open = all.flatMap(({ ends, ...rest }) => (ends ? { ...rest, ...ends } : []));

  // Without a value, a level carries the control level's own reason.
  const level = (label: string, method: string, value: Decimal | null): Figure =>
    line(label, SOURCE, value ? estimate(label, method, value.toFixed(), 'dollars') : sum(control));
  const bound = (end: End): Figure =>
    level(
      `Authorized control level RBC, ${end} estimate`,
      `every assumption at once at the end of its range that gives the ${end === 'low' ? 'least' : 'most'} RBC`,
      revalued(control, new Map(open.map((one) => one[end].setting))),
    );
  const rows = open.map(({ id, name, range, basis = 'as the filing says', ...ends }) => {
    const at = (end: End): Figure => level(`${name}: ${end} control level`, basis, ends[end].level);
    return { id, section: section(ASSUMPTION, `${name}: ${range}`, { low: at('low'), high: at('high') }) };
  });
  const [low, high] = [bound('low'), bound('high')];

  const listed = [
    ...open.map(({ name, input, range }) => `${name} (${String(input)}): ${range}.`),
    ...all.flatMap(({ name, input, basis }) => (input ? [] : `${name}: ${basis ?? 'not known.'}`)),
  ];
  const span =
    low.value && high.value
      ? ` They allow a control level from ${signedDollars(low.value.round())} to ${signedDollars(high.value.round())}.`
      : '';
  if (listed.length)
    warn({
      code: 'INPUTS_ASSUMED',
      message: `The estimate rests on assumptions, any of which can be replaced.${span} ${listed.join(' ')}`,
    });
  for (const { name, input, ends } of all)
    if (input && !ends && leaves.has(`filing.${input}`))
      warn({
        code: 'ASSUMPTION_REPLACED',
        message: `${input} no longer has its assumed value, so ${quoted(name)} adds nothing to the range.`,
        column: filingPath('assumptions'),
      });

  const ratioOver = (label: string, denominator: Figure): Figure =>
    line(label, SOURCE, quotient(computed.totalAdjustedCapital, denominator), { unit: 'ratio' });
  return section({ name: 'NaicEstimate', isOptional: true }, 'Estimate, if the filing lists assumptions', {
    assumptions: new Rows('The assumptions that have a range', rows),
    authorizedControlLevel: line('Authorized control level RBC, estimated', SOURCE, control),
    low,
    high,
    ratio: ratioOver('RBC ratio, estimated', control),
    lowRatio: ratioOver('RBC ratio, low estimate', high),
    highRatio: ratioOver('RBC ratio, high estimate', low),
  });
}

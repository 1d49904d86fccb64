import { BOND_CLASSES, type Holding, type Portfolio } from '@ballast/book';
import {
  addYears,
  constant,
  daysBetween,
  derived,
  difference,
  type Figure,
  input,
  type IsoDate,
  line,
  min,
  missing,
  NONE,
  product,
  quoted,
  quotient,
  Rows,
  section,
  sum,
} from '@ballast/core';
import type { Context } from '../context';
import { retained } from '../modco/basis';
import { pageTotal } from '../page';
import { filingPath } from '../schema/paths';
import { factorOfBond, isInCloColumn } from './bond-factors';
import { HEDGE_MEMBERS, overlaps } from './hedges';

const HEDGE = {
  name: 'NaicBondHedge',
  description:
    'A credit default swap on one bond, or one name in an index. Its id is its position in the filing, starting at 1.',
  members: { ...HEDGE_MEMBERS, creditShare: 'The credit as a share of the charge on the overlap.' },
};

/** From 10% to 94% of the charge, as the hedge covers more of the bond's life. Returns the reason instead if there is no credit. */
function creditShareOf(
  { asOf, rules }: Context,
  row: number,
  hedgeEnds: IsoDate,
  bondEnds: IsoDate | undefined,
): Figure | string {
  if (!bondEnds) return missing('Maturity of the bond', 'A hedged bond has no maturity.', 'factor');
  const maxCredit = rules.factor('naic.hedge.most');
  const minCredit = rules.factor('naic.hedge.least');
  const inOneYear = addYears(asOf, 1);
  if (hedgeEnds <= asOf) return 'the hedge has expired';
  if (bondEnds <= asOf) return 'the bond is past its maturity';
  if (bondEnds <= inOneYear)
    return hedgeEnds >= bondEnds ? maxCredit : 'the hedge ends before a bond that matures within a year';
  if (hedgeEnds <= inOneYear) return 'the hedge has a year or less to run, and the bond has longer';

  const hedgeDays = derived(
    input(
      'Days to the hedge’s maturity',
      filingPath(`bondHedges.${row}.maturity`),
      String(daysBetween(asOf, hedgeEnds)),
      'days',
    ),
  );
  const bondDays = derived(
    input(
      'Days to the bond’s maturity',
      filingPath(`bondHedges.${row}.holding`),
      String(daysBetween(asOf, bondEnds)),
      'days',
    ),
  );
  return sum(product(min(constant(1), quotient(hedgeDays, bondDays)), difference(maxCredit, minCredit)), minCredit);
}

/**
 * The factor of a hedged bond, and the share of its charge that is on NAIC 6. Where part of it has been downgraded, the
 * hedge covers each lot pro rata.
 */
function chargeOn(
  { rules }: Context,
  hedgeable: Portfolio,
  lots: readonly Holding[],
): { factor: Figure; ofNaic6: Figure } {
  const held = hedgeable.pick(lots);
  const [first] = lots;
  if (!first || lots.every(({ designation }) => designation === first.designation) || held.tally().total.isZero())
    return {
      factor: first ? factorOfBond(rules, first) : constant(0),
      ofNaic6: constant(first?.designation === '6' ? 1 : 0),
    };
  const chargeOf = (some: readonly Holding[]): Figure =>
    sum(...some.map((lot) => product(held.pick([lot]).total('Hedged lot'), factorOfBond(rules, lot))));
  const whole = chargeOf(lots);
  return {
    factor: quotient(whole, held.total('Hedged lots')),
    ofNaic6: whole.value?.isZero()
      ? constant(0)
      : quotient(chargeOf(lots.filter(({ designation }) => designation === '6')), whole),
  };
}

export function bondHedgesPage(context: Context) {
  const { naic, rules, warn } = context;
  const schedule = {
    table: 'bondHedges',
    hedges: naic.bondHedges ?? [],
    hedgeable: retained(context, 'bonds').where({ assetClass: BOND_CLASSES }),
  } as const;
  // The longest hedge earns the most, so it goes first: one more hedge then never lowers the credit.
  const pairs = overlaps({ ...schedule, order: (a, b) => b.maturity.localeCompare(a.maturity) }, context);

  const rows = pairs.map(({ id, at, label, hedge, lots, columns }) => {
    const [bond] = lots;
    const { factor, ofNaic6 } = chargeOn(context, schedule.hedgeable, lots);
    const share = bond
      ? creditShareOf(context, at, hedge.maturity, bond.maturity)
      : 'the company does not own the name';
    const note = typeof share === 'string' ? share : undefined;
    if (note && bond)
      warn({
        code: 'HEDGE_NOT_CREDITED',
        message: `The hedge of ${quoted(label)} earns no credit: ${note}.`,
        column: filingPath(`bondHedges.${at}`),
      });
    const creditShare = line(
      `${label}: credit as a share of the charge`,
      'LR014 column 13',
      typeof share === 'string' ? constant(0) : share,
      { unit: 'ratio', note },
    );
    const { credit, netRbc, ...first } = columns(factor, creditShare);
    return {
      id,
      isOnClo: bond !== undefined && isInCloColumn(rules, bond),
      ofNaic6,
      section: section(HEDGE, label, { ...first, creditShare, credit, netRbc }),
    };
  });

  const creditOn = (isNaic6: boolean): Figure =>
    sum(
      ...rows.flatMap(({ ofNaic6, section: { credit } }) => {
        if (ofNaic6.operation === 'constant') return ofNaic6.value?.eq(Number(isNaic6)) ? credit : [];
        return product(credit, isNaic6 ? ofNaic6 : difference(constant(1), ofNaic6));
      }),
    );
  const naic1To5 = pageTotal(
    context,
    'bondHedges',
    'Credit for hedging NAIC 1 to 5 bonds',
    'LR014 line 0199999',
    creditOn(false),
  );
  const naic6 = line(
    'Credit for hedging NAIC 6 bonds',
    'LR014 line 0299999',
    naic1To5.isEntered ? NONE : creditOn(true),
  );
  const total = line('Total credit for hedging bonds', 'LR014 line 0399999', sum(naic1To5, naic6), {
    isEntered: naic1To5.isEntered,
  });
  const onClos = naic1To5.isEntered ? NONE : sum(...rows.filter((row) => row.isOnClo).map((row) => row.section.credit));
  const credits = { naic1To5, naic6, total };
  return {
    page: section('NaicBondHedges', 'Hedged bonds (LR014)', { hedges: new Rows('The hedges', rows), ...credits }),
    hedging: { ...credits, onClos },
  };
}

export type BondHedging = ReturnType<typeof bondHedgesPage>['hedging'];

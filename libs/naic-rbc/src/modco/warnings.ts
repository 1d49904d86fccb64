import { firstFew, groupBy } from '@ballast/core';
import type { Context } from '../context';
import { isGiven } from '../inputs';
import { filingPath } from '../schema/paths';
import { assumedByHolding, basisOf, offersFor, type Side } from './basis';
import { heldOfKind, MODCO_KIND_NAMES, MODCO_KINDS, type ModcoKind } from './kinds';

const SIDES: readonly Side[] = ['ceded', 'assumed'];

const isEntered = (context: Context, kind: ModcoKind): boolean =>
  isGiven(context, `entered.${MODCO_KINDS[kind].total}`);

const listed = (kinds: readonly ModcoKind[]): string =>
  firstFew(
    kinds.map((kind) => MODCO_KINDS[kind].assets),
    13,
  );

/** What the filing gives for a kind of asset and has no effect on it, with what counts instead. */
function passedOver(context: Context, kind: ModcoKind, side: Side): string[] {
  const offers = offersFor(context, kind, side).map(({ name }) => name);
  // Another warning names the kind's own keys that an entered total replaces.
  const [used, ...others] = isEntered(context, kind)
    ? [filingPath(`entered.${MODCO_KINDS[kind].total}`), ...offers.filter((name) => !name.includes(`.${kind}.`))]
    : offers;
  return others.map((other) => `${String(used)} counts, and not ${other}`);
}

export function warnOfModco(context: Context): void {
  const { portfolio, rules, warn } = context;
  const unused = MODCO_KIND_NAMES.flatMap((kind) =>
    SIDES.flatMap((side) => passedOver(context, kind, side).map((outcome) => ({ kind, outcome }))),
  );
  for (const [outcome, own] of groupBy(unused, (one) => one.outcome))
    warn({ code: 'INPUT_NOT_USED', message: `For modco on ${listed(own.map(({ kind }) => kind))}, ${outcome}.` });

  if (assumedByHolding(context, 'bonds').length && !isGiven(context, 'bondIssuers') && !isEntered(context, 'bonds'))
    warn({
      code: 'ISSUERS_UNKNOWN',
      message:
        'The bonds marked assumed take the size factor of the company’s own issuers. To count theirs too, state naic.bondIssuers.',
    });
  const recoverables = { assetClass: ['reinsuranceRecoverable'] } as const;
  if ([portfolio.where({ heldAs: ['ceded'] }), context.assumed].some((held) => held.where(recoverables).hasValue))
    warn({
      code: 'INPUT_NOT_USED',
      message: 'LR016 has no lines for modco: a recoverable marked ceded is charged, and one marked assumed is not.',
    });

  const mostlyCeded = MODCO_KIND_NAMES.filter((kind) => {
    const basis = basisOf(context, kind, 'ceded');
    const share = basis.method === 'share' ? basis.share.value : null;
    return share?.gt(0.5) && share.lt(1) && heldOfKind(portfolio, kind, rules).some(({ hasValue }) => hasValue);
  });
  if (mostlyCeded.length && !isGiven(context, 'entered.concentration'))
    warn({
      code: 'CROSS_CHECK',
      message: `LR010 and LR011 rank all the ${listed(mostlyCeded)}, though over half is ceded. An asset that one reinsurer takes over half of belongs on neither: mark such holdings ceded, or enter those pages.`,
    });
}

import { isRolledForward } from '@ballast/avr';
import type { Portfolio } from '@ballast/book';
import { firstFew, type ModelContext, quoted, totalOf } from '@ballast/core';
import { type Filing, modeledSegments } from '../filing';

type Warn = ModelContext['warn'];

function checkSegments(filing: Filing, holdings: Portfolio, warn: Warn): void {
  const { fpc, closedBlock, spLife, convexity, pricing = {} } = filing;
  if (!fpc && !closedBlock) return;
  const known = modeledSegments(filing);
  const named = [
    ...holdings.distinct('segment'),
    ...(spLife?.liabilities ?? []).flatMap(({ segment }) => segment ?? []),
    ...(convexity?.covers?.segments ?? []),
    ...[pricing.gics, pricing.swaps, pricing.swaptions].flatMap((rows = []) =>
      rows.flatMap(({ segment }) => segment ?? []),
    ),
  ];
  const strays = [...new Set(named)].filter((segment) => !known.includes(segment));
  if (strays.length)
    warn({
      code: 'UNKNOWN_SEGMENT',
      message: `No FPC book or closed block has the id of these segments, so what they hold is in none: ${firstFew(strays.map(quoted))}.`,
    });
}

/** The two models take these in different forms, so one that is given for the NAIC alone would be missed. */
function checkAgainstNaic({ naic, spLife, avr }: Filing, holdings: Portfolio, warn: Warn): void {
  if (!spLife) return;
  const say = (key: string, message: string): void => warn({ code: 'CROSS_CHECK', message, column: `spLife.${key}` });
  const compare = (key: string, what: string, ours: readonly string[] = [], theirs: readonly string[] = []): void => {
    if (theirs.length && !totalOf(ours).eq(totalOf(theirs)))
      say(key, `${what} total ${totalOf(ours).toFixed()} here, but ${totalOf(theirs).toFixed()} in the naic section.`);
  };
  const given = (...amounts: (string | undefined)[]): string[] => amounts.filter((amount) => amount !== undefined);
  if (spLife.capital)
    compare(
      'capital',
      'Capital and surplus',
      [spLife.capital.capitalAndSurplus],
      given(naic?.capital?.capitalAndSurplus),
    );
  compare(
    'surplusNotes',
    'Surplus notes',
    spLife.surplusNotes?.filter(({ inSurplus = true }) => inSurplus).map(({ amount }) => amount),
    given(naic?.capital?.surplusNotes),
  );
  compare(
    'affiliates',
    'Affiliates',
    spLife.affiliates?.map(({ carryingValue }) => carryingValue),
    naic?.affiliates?.map(({ carryingValue }) => carryingValue),
  );
  compare(
    'otherAssets',
    'Unpaid mortgage taxes',
    given(spLife.otherAssets?.unpaidMortgageTaxes),
    given(...Object.values(naic?.unpaidMortgageTaxes ?? {})),
  );

  for (const key of ['assetValuationReserve', 'dividendLiability'] as const) {
    if (key === 'assetValuationReserve' && avr && isRolledForward(avr)) continue;
    if (spLife.capital && !spLife.capital[key] && naic?.capital?.[key])
      say('capital', `There is no ${key} here, though naic.capital has one.`);
  }

  const has = (...heldAs: ('ceded' | 'assumed' | 'subsidiary')[]): boolean => holdings.where({ heldAs }).hasValue;
  const { cededPercent, flatTaxFactor, ...byKind } = naic?.modco ?? {};
  if (Object.keys(byKind).length && !has('ceded', 'assumed'))
    warn({
      code: 'CROSS_CHECK',
      message:
        'S&P’s life model moves modco assets by their heldAs or by naic.modco.cededPercent, and not by kind of asset.',
      column: 'naic.modco',
    });
  if (spLife.affiliates?.some(({ status }) => status === 'consolidated') && !has('subsidiary'))
    say(
      'affiliates',
      'An insurer is consolidated, but no holding is heldAs subsidiary, so its assets are not charged.',
    );
}

/** Warns where the inputs of different models do not agree. */
export function crossCheck(filing: Filing, holdings: Portfolio, warn: Warn): void {
  checkSegments(filing, holdings, warn);
  checkAgainstNaic(filing, holdings, warn);
}

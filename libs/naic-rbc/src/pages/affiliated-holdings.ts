import { AFFILIATE_STOCK_CLASSES, carryingValueOf, type Holding, type Portfolio, UNAFFILIATED } from '@ballast/book';
import { firstFew, groupBy, quoted } from '@ballast/core';
import type { Context } from '../context';
import { amountAt } from '../inputs';
import type { Affiliate, NaicInput } from '../schema/naic.schema';
import { filingPath } from '../schema/paths';
import { ROUNDING, signedDollars } from '../statement-amounts';
import { issuerName } from './largest-exposures';

const isCarriedAs = (lots: readonly Holding[], { carryingValue, marketValue = carryingValue }: Affiliate): boolean =>
  carryingValueOf(lots).minus(marketValue).abs().lte(ROUNDING);

function warnOfUnmarked({ naic, portfolio, warn }: Context): void {
  const stock = portfolio.where({ assetClass: AFFILIATE_STOCK_CLASSES, ...UNAFFILIATED });
  const onScheduleBa = portfolio.where({ assetClass: ['baAffiliatedStock', 'baAffiliatedInsurerStock'] });
  const remedies = [
    [stock, 'Mark it "affiliated: true".'],
    [onScheduleBa, 'Schedule BA stock is charged on LR008, so do not list it here.'],
  ] as const;
  naic.affiliates?.forEach(({ name }, row) => {
    for (const [held, remedy] of remedies) {
      const lots = held.size ? held.ofIssuer(name) : [];
      if (lots.length)
        warn({
          code: 'CROSS_CHECK',
          message: `${signedDollars(carryingValueOf(lots))} of the stock of ${quoted(name)} is among the holdings too, and is charged twice. ${remedy}`,
          column: filingPath(`affiliates.${row}`),
        });
    }
  });
}

/** Pairs each listed affiliate with its stock among the holdings: by name, or else by amount. */
function matched({ naic: { affiliates = [] }, warn }: Pick<Context, 'naic' | 'warn'>, stock: Portfolio) {
  const left = new Set(stock.holdings);
  const take = (lots: readonly Holding[]): Holding[] => lots.filter((lot) => left.delete(lot));
  const byName = affiliates.map(({ name }) => {
    const positions = [...stock.ofIssuer(name), ...stock.named(name)].map(({ position }) => position);
    return take([...left].filter(({ position }) => positions.includes(position)));
  });
  const lots = affiliates.map((affiliate, row) => {
    const say = (message: string): void =>
      warn({ code: 'CROSS_CHECK', message, column: filingPath(`affiliates.${row}`) });
    const named = byName[row] ?? [];
    if (named.length && !isCarriedAs(named, affiliate))
      say(
        `The holdings carry ${quoted(affiliate.name)} at ${signedDollars(carryingValueOf(named))}. The amount given here is charged.`,
      );
    if (named.length) return named;
    const alike = [...groupBy([...left], ({ issuerKey }) => issuerKey).values()].find((one) =>
      isCarriedAs(one, affiliate),
    );
    if (alike)
      say(`The holding ${quoted(issuerName(alike))} has the same carrying value, so it is taken to be this affiliate.`);
    return take(alike ?? []);
  });
  return { lots, left: [...left] };
}

const affiliatesStock = (holdings: Portfolio): Portfolio =>
  holdings.where({
    assetClass: AFFILIATE_STOCK_CLASSES,
    affiliated: [true],
    heldAs: [null, 'own', 'ceded', 'assumed'],
  });

/** The affiliates under `naic.affiliates` as the statement carries them, each with the holdings that are its stock. */
export function listedAffiliates(naic: NaicInput, holdings: Portfolio) {
  if (!naic.affiliates) return [];
  const { lots } = matched({ naic, warn: () => undefined }, affiliatesStock(holdings));
  // A holding company's stock includes the insurers that it owns.
  const isParentHeld = naic.affiliates.some(({ kind }, row) => kind === 'holdingCompany' && lots[row]?.length);
  return naic.affiliates.flatMap(({ name, kind, marketValue }, row) => {
    const positions = (lots[row] ?? []).map(({ position }) => position);
    if (isParentHeld && kind.startsWith('indirect') && !positions.length) return [];
    const path = `affiliates.${row}.${marketValue ? 'marketValue' : 'carryingValue'}` as const;
    return { hasOwnAvr: kind === 'usLife', carryingValue: amountAt({ naic }, path, `${name}, as carried`), positions };
  });
}

/** LR042 has no lines for modco, so a mark takes stock off it or puts stock on it, unless a stated amount may cover that. */
function isCharged({ modco }: NaicInput, { assetClass, heldAs }: Holding): boolean {
  const stated = modco?.[assetClass === 'preferredStock' ? 'preferredStock' : 'commonStock'];
  if (heldAs === 'assumed') return stated?.rbcAssumed === undefined;
  return heldAs !== 'ceded' || (stated?.rbcCeded ?? stated?.cededCarryingValue) !== undefined;
}

function warnOfCeded({ warn }: Context, listed: readonly Holding[], unlisted: readonly Holding[]): void {
  const say = (lots: readonly Holding[], outcome: string): void => {
    const ceded = lots.filter(({ heldAs }) => heldAs === 'ceded');
    if (ceded.length)
      warn({
        code: 'CROSS_CHECK',
        message: `${signedDollars(carryingValueOf(ceded))} of affiliates’ stock is marked ceded, and is still charged on LR042. ${outcome}`,
      });
  };
  say(listed, 'For a credit, give only the part that is retained under naic.affiliates.');
  say(
    unlisted.filter(({ assetClass }) => assetClass === 'preferredStock'),
    'That is in C-1cs, and naic.modco.preferredStock is deducted from C-1o. State its RBC under naic.modco.commonStock.',
  );
}

/** By issuer, the affiliates' stock among the holdings that `naic.affiliates` does not list. */
export function unlistedAffiliates(context: Context, holdings: Portfolio) {
  const { naic, warn } = context;
  const stock = affiliatesStock(holdings);
  warnOfUnmarked(context);
  const { lots, left } = matched(context, stock);
  const withoutHoldings = (naic.affiliates ?? []).filter((_, row) => !lots[row]?.length);

  const charged = left.filter((lot) => isCharged(naic, lot));
  warnOfCeded(context, lots.flat(), charged);
  if (charged.length && naic.entered?.affiliates === undefined) {
    const names = firstFew(withoutHoldings.map(({ name }) => quoted(name)));
    const twice = names && ` If it is that of ${names}, use the same name, or it is charged twice.`;
    warn({
      code: 'AFFILIATED_STOCK',
      message: `${signedDollars(carryingValueOf(charged))} of affiliates’ stock is not under naic.affiliates, and is charged as other affiliates. An insurer, a holding company or an investment affiliate must be listed there.${twice}`,
    });
  }
  return [...groupBy(charged, ({ issuerKey }) => issuerKey).values()].map((own) => ({
    name: issuerName(own),
    held: stock.where({ position: own.map(({ position }) => position) }),
  }));
}

import { AFFILIATE_STOCK_CLASSES, type Holding, type Portfolio, UNAFFILIATED } from '@ballast/book';
import { type Decimal, firstFew, groupBy, quoted, totalOf } from '@ballast/core';
import type { Context } from '../context';
import { amountAt } from '../inputs';
import { US_LIFE } from '../schema/assets.schema';
import type { Affiliate, NaicInput } from '../schema/naic.schema';
import { filingPath } from '../schema/paths';
import { dollars, ROUNDING } from '../statement-amounts';
import { issuerName } from './largest-exposures';

const carried = (lots: readonly Holding[]): Decimal => totalOf(lots.map(({ carryingValue = '0' }) => carryingValue));

const isCarriedAs = (lots: readonly Holding[], { carryingValue, marketValue = carryingValue }: Affiliate): boolean =>
  carried(lots).minus(marketValue).abs().lte(ROUNDING);

function warnOfUnmarked({ naic, portfolio, warn }: Context): void {
  const stock = portfolio.where({ assetClass: AFFILIATE_STOCK_CLASSES, ...UNAFFILIATED });
  naic.affiliates?.forEach(({ name }, row) => {
    const lots = stock.size ? stock.ofIssuer(name) : [];
    if (lots.length)
      warn({
        code: 'CROSS_CHECK',
        message: `${dollars(carried(lots))} of the stock of ${quoted(name)} is among the holdings too, and is charged twice. Mark it "affiliated: true".`,
        column: filingPath(`affiliates.${row}`),
      });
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
        `The holdings carry ${quoted(affiliate.name)} at ${dollars(carried(named))}. The amount given here is charged.`,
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
  return naic.affiliates.map(({ name, kind, marketValue }, row) => ({
    hasOwnAvr: US_LIFE.includes(kind),
    carryingValue: amountAt(
      { naic },
      `affiliates.${row}.${marketValue ? 'marketValue' : 'carryingValue'}`,
      `${name}, as carried`,
    ),
    positions: (lots[row] ?? []).map(({ position }) => position),
  }));
}

/** By issuer, the affiliates' stock among the holdings that `naic.affiliates` does not list. */
export function unlistedAffiliates(context: Context, holdings: Portfolio) {
  const { naic, warn } = context;
  const stock = affiliatesStock(holdings);
  warnOfUnmarked(context);
  const { lots, left } = matched(context, stock);
  const withoutHoldings = (naic.affiliates ?? []).filter((_, row) => !lots[row]?.length);

  // LR042 has no lines for modco, so what is marked as ceded is left out, unless a stated credit may cover it.
  const isStated = ({ assetClass }: Holding): boolean =>
    naic.modco?.[assetClass === 'preferredStock' ? 'preferredStock' : 'commonStock']?.rbcCeded !== undefined;
  const charged = left.filter((lot) => lot.heldAs !== 'ceded' || isStated(lot));
  if (charged.length && naic.entered?.affiliates === undefined) {
    const names = firstFew(withoutHoldings.map(({ name }) => quoted(name)));
    const twice = names && ` If it is that of ${names}, use the same name, or it is charged twice.`;
    warn({
      code: 'AFFILIATED_STOCK',
      message: `${dollars(carried(charged))} of affiliates’ stock is not under naic.affiliates, and is charged as other affiliates. An insurer, a holding company or an investment affiliate must be listed there.${twice}`,
    });
  }
  return [...groupBy(charged, ({ issuerKey }) => issuerKey).values()].map((own) => ({
    name: issuerName(own),
    held: stock.where({ position: own.map(({ position }) => position) }),
  }));
}

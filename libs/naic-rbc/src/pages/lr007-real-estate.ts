import { type AssetClass, nameOf, type Portfolio } from '@ballast/book';
import { type Figure, line, min, product, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { type Charged, classLines, modcoLines, pageTotal, rbcOf, subtotal } from '../page';
import type { NaicRules } from '../rules/factor-keys';

/** The charge on one property, or on unencumbered ones together. It never exceeds the carrying value. */
export function propertyCharge(
  rules: NaicRules,
  assetClass: AssetClass,
  held: Portfolio,
  label: string,
): Charged & { readonly encumbrances?: Figure } {
  const carryingValue = held.total(`${label}: carrying value`);
  const onEquity = product(carryingValue, rules.factor(`naic.asset.${assetClass}`));
  if (held.distinct('encumbrances').every((amount) => amount === '0')) return { carryingValue, rbc: onEquity };
  const encumbrances = held.total(`${label}: encumbrances`, 'encumbrances');
  const onDebt = product(encumbrances, rules.factor(`naic.encumbrance.${assetClass}`));
  return { carryingValue, encumbrances, rbc: min(sum(onEquity, onDebt), carryingValue) };
}

/** One group for the holdings without the amount, then one named group for each holding with it, since its limit applies per holding. */
export function splitOut(held: Portfolio, amount: 'encumbrances' | 'writedowns'): { held: Portfolio; name?: string }[] {
  const amounts = held.distinct(amount).filter((value) => value !== '0');
  const singles = held.where({ [amount]: amounts }).splitBy(['position']);
  return [
    { held: held.where({ [amount]: [null, '0'] }) },
    ...singles.map((single) => ({ held: single, name: single.holdings.map(nameOf).join() })),
  ];
}

export function realEstatePage(context: Context) {
  const { portfolio, rules } = context;
  const properties = (assetClass: AssetClass, label: string, number: number) => {
    const source = `LR007 line ${number}`;
    const all = portfolio.where({ assetClass: [assetClass] });
    const parts = splitOut(all, 'encumbrances').map(({ held, name = `${label}, unencumbered` }) => {
      const { carryingValue, rbc } = propertyCharge(rules, assetClass, held, name);
      return { carryingValue, rbc: line(`${name}: RBC`, source, rbc) };
    });
    return subtotal(label, source, parts);
  };
  const owned = {
    homeOffice: properties('homeOffice', 'Company-occupied real estate', 3),
    foreclosed: properties('foreclosedRealEstate', 'Foreclosed real estate', 6),
    investment: properties('realEstate', 'Investment real estate', 9),
  };
  const { net, ...modco } = modcoLines(context, 'realEstate', 'real estate', 'LR007', 11);

  const charge = classLines(context);
  const scheduleBa = {
    scheduleBa: properties('baRealEstate', 'Schedule BA real estate', 16),
    federalGuaranteedLihtc: charge(
      'federalGuaranteedLihtc',
      'Federal housing tax credits, guaranteed',
      'LR007 line 17',
    ),
    federalLihtc: charge('federalLihtc', 'Federal housing tax credits, not guaranteed', 'LR007 line 18'),
    stateGuaranteedLihtc: charge('stateGuaranteedLihtc', 'State housing tax credits, guaranteed', 'LR007 line 19'),
    stateLihtc: charge('stateLihtc', 'State housing tax credits, not guaranteed', 'LR007 line 20'),
    otherLihtc: charge('otherLihtc', 'Other housing tax credits', 'LR007 line 21'),
  };
  const ba = modcoLines(context, 'baRealEstate', 'Schedule BA real estate', 'LR007', 23);

  const computed: Figure = sum(net(rbcOf(Object.values(owned))), ba.net(rbcOf(Object.values(scheduleBa))));
  return section('NaicRealEstate', 'Real estate (LR007)', {
    ...owned,
    ...scheduleBa,
    ...modco,
    baModcoCeded: ba.modcoCeded,
    baModcoAssumed: ba.modcoAssumed,
    total: pageTotal(context, 'realEstate', 'Total real estate RBC', 'LR007', computed),
  });
}

import { type AssetClass, nameOf, type Portfolio } from '@ballast/book';
import { type Figure, line, min, product, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { withModco } from '../modco/lines';
import { type Charged, classLines, pageTotal, rbcOf, subtotal } from '../page';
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

function propertyLine({ portfolio, rules }: Context, assetClass: AssetClass, label: string, number: number) {
  const source = `LR007 line ${number}`;
  const all = portfolio.where({ assetClass: [assetClass] });
  const parts = splitOut(all, 'encumbrances').map(({ held, name = `${label}, unencumbered` }) => {
    const { carryingValue, rbc } = propertyCharge(rules, assetClass, held, name);
    return { carryingValue, rbc: line(`${name}: RBC`, source, rbc) };
  });
  return subtotal(label, source, parts);
}

function scheduleALines(context: Context) {
  const members = {
    homeOffice: propertyLine(context, 'homeOffice', 'Company-occupied real estate', 3),
    foreclosed: propertyLine(context, 'foreclosedRealEstate', 'Foreclosed real estate', 6),
    investment: propertyLine(context, 'realEstate', 'Investment real estate', 9),
  };
  return { members, rbc: rbcOf(Object.values(members)) };
}

function scheduleBaLines(context: Context) {
  const charge = classLines(context);
  const from2025 = 'LR007, tax credit investments';
  const members = {
    scheduleBa: propertyLine(context, 'baRealEstate', 'Schedule BA real estate', 16),
    federalGuaranteedLihtc: charge(
      'federalGuaranteedLihtc',
      'Federal housing tax credits, guaranteed',
      'LR007 line 17',
    ),
    federalLihtc: charge('federalLihtc', 'Federal housing tax credits, not guaranteed', 'LR007 line 18'),
    stateGuaranteedLihtc: charge('stateGuaranteedLihtc', 'State housing tax credits, guaranteed', 'LR007 line 19'),
    stateLihtc: charge('stateLihtc', 'State housing tax credits, not guaranteed', 'LR007 line 20'),
    otherLihtc: charge('otherLihtc', 'Other housing tax credits', 'LR007 line 21'),
    guaranteedStateTaxCredits: charge('guaranteedStateTaxCredit', 'Yield-guaranteed state tax credits', from2025),
    federalTaxCredits: charge('federalTaxCredit', 'Qualifying federal tax credits', from2025),
    stateTaxCredits: charge('stateTaxCredit', 'Qualifying state tax credits', from2025),
    otherTaxCredits: charge('otherTaxCredit', 'Other tax credits', from2025),
  };
  return { members, rbc: rbcOf(Object.values(members)) };
}

export function realEstatePage(context: Context) {
  const scheduleA = withModco(context, 'realEstate', scheduleALines);
  const scheduleBa = withModco(context, 'baRealEstate', scheduleBaLines);
  const page = section('NaicRealEstate', 'Real estate (LR007)', {
    ...scheduleA.own.members,
    ...scheduleBa.own.members,
    ...scheduleA.lines,
    baModcoCeded: scheduleBa.lines.modcoCeded,
    baModcoAssumed: scheduleBa.lines.modcoAssumed,
    total: pageTotal(context, 'realEstate', 'Total real estate RBC', 'LR007', sum(scheduleA.net, scheduleBa.net)),
  });
  return { page, scheduleA, scheduleBa };
}

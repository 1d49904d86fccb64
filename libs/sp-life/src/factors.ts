import { Decimal, type Factor, type Figure, type ModelContext } from '@ballast/core';
import { cite } from './context';
import { BUSINESS_RISKS, HEALTH_RISKS, type InsuranceKind, LIFE_RISKS, RESERVES, type Scale } from './liability-kinds';
import { keysOf } from './records';
import { ASSET_ROWS, FPC_TABLE_18, OPTION_FACTORS, RATING_CLASSES } from './table-4';

type Facts = Partial<Pick<Factor, 'unit' | 'mark' | 'source' | 'range'>>;

const AS_OTHER_ABS: Facts = {
  mark: 'assumption',
  source: 'The article charges CMBS for option risk, but prints no factor for them. This is its factor for other ABS.',
};

/** A factor whose key lacks the model's prefix. The key keeps its literal type, so that lookups can be checked. */
type Named<Key extends string> = Factor & { readonly key: Key };

const fullKey = (key: string): string => `sp.life.${key}`;

/** Defines factors that come from one place in the article. */
const from =
  (where: string) =>
  <Key extends string>(key: Key, label: string, value: string, facts: Facts = {}): Named<Key> => ({
    key,
    label,
    value,
    unit: 'factor',
    source: cite(where),
    mark: 'primary',
    ...facts,
  });

const table4 = from('Table 4');
const table6 = from('Table 6');
const capital = from('total adjusted capital');
const valuation = from('real estate valuation');
const optionTest = from('interest-rate risk test');
const largeSubsidiaries = from('large subsidiaries');
const listedSubsidiaries = from('listed subsidiaries');

interface Row {
  readonly label: string;
  readonly factor: string;
  readonly source?: string;
}

const rows = <Key extends string>(where: string, table: Record<Key, Row>): Named<Key>[] =>
  keysOf(table).map((key) => {
    const { label, factor, ...facts } = table[key];
    return from(where)(key, `${label}: factor`, factor, facts);
  });

/** A scale's factors and then its widths, named as `RuleSet.banded` reads them. */
function scale(where: string, key: string, { label, bands }: Scale): Factor[] {
  const factors: Factor[] = [];
  const widths: Factor[] = [];
  bands.forEach(({ factor, widthMillions }, at) => {
    const band = at + 1;
    const name = bands.length > 1 ? `factor, band ${band}` : 'factor';
    factors.push(from(where)(`${key}.${band}`, `${label}: ${name}`, factor));
    if (widthMillions === undefined) return;
    const width = new Decimal(widthMillions).times(1e6).toFixed();
    widths.push(from(where)(`${key}.${band}.width`, `${label}: width of band ${band}`, width, { unit: 'dollars' }));
  });
  return [...factors, ...widths];
}

const scales = (where: string, table: Record<string, Scale>): Factor[] =>
  Object.entries(table).flatMap(([key, row]) => scale(where, key, row));

const SIZE: Scale = {
  label: 'Weight of invested assets',
  bands: [{ factor: '2.5', widthMillions: 100 }, { factor: '1.5', widthMillions: 100 }, { factor: '0.8' }],
};

const assetRows = [
  ...keysOf(RATING_CLASSES).flatMap((key) => {
    const { label, factor } = RATING_CLASSES[key];
    return [
      table4(`bond.${key}`, `Bonds, ${label}: factor`, factor),
      table4(`preferred.${key}`, `Preferred stock, ${label}: factor`, new Decimal(factor).times(2).toFixed()),
      table4(`reinsurance.${key}`, `Reinsurance recoverable, ${label}: factor`, factor, {
        mark: 'assumption',
        source: 'The article charges reinsurers by rating without printing factors, so those of bonds stand in',
      }),
    ];
  }),
  ...rows('Table 4', ASSET_ROWS),
  ...keysOf(OPTION_FACTORS).map((key) =>
    table4(
      `option.${key}`,
      `${OPTION_FACTORS[key].label}: factor`,
      OPTION_FACTORS[key].factor,
      key === 'cmbs' ? AS_OTHER_ABS : {},
    ),
  ),
];

const assetRules = [
  table4('industryProblemMortgages', 'The industry’s share of problem mortgages', '0.14'),
  table4('leastExperience', 'Minimum experience adjustment factor', '0.5'),
  from('mortgages')('leastWatchList', 'Minimum watch list, as a share of problem mortgages', '0.33'),
  optionTest('option.upShift', 'Rise in rates for the option test', '270', { unit: 'basisPoints' }),
  optionTest('option.downShift', 'Fall in rates for the option test', '200', { unit: 'basisPoints' }),
  largeSubsidiaries('affiliate.largeFrom', 'Share of capital above which a nonstrategic affiliate is large', '0.1'),
  largeSubsidiaries('affiliate.concentration', 'Concentration charge on a large affiliate', '0.15'),
];

/** The properties that are reserved at a fixed share of book value. */
const FIXED_RESERVES = {
  land: { label: 'Unimproved land', ongoing: '0.3', liquidation: '0.5' },
  unseasoned: { label: 'Unseasoned offices', ongoing: '0.25', liquidation: '0.35' },
  foreclosed: { label: 'Property foreclosed within a year', ongoing: '0.15', liquidation: '0.21' },
};

export type FixedReserve = keyof typeof FIXED_RESERVES;

const MARKETS = {
  veryStrong: { label: 'very strong', multiple: '1.2' },
  strong: { label: 'strong', multiple: '1.1' },
  average: { label: 'average', multiple: '1' },
  weak: { label: 'weak', multiple: '0.9' },
  veryWeak: { label: 'very weak', multiple: '0.8' },
};

const realEstate = [
  ...keysOf(FIXED_RESERVES).flatMap((key) => {
    const { label, ongoing, liquidation } = FIXED_RESERVES[key];
    return [
      valuation(`valuation.${key}.ongoing`, `${label}: ongoing reserve`, ongoing),
      valuation(`valuation.${key}.liquidation`, `${label}: liquidation reserve`, liquidation),
    ];
  }),
  ...keysOf(MARKETS).map((key) => {
    const { label, multiple } = MARKETS[key];
    return valuation(`valuation.market.${key}`, `Multiple on value where the market is ${label}`, multiple, {
      range: 'multiple',
    });
  }),
  valuation('valuation.liquidationBounds', 'Liquidation bounds as a share of ongoing ones', '0.8'),
  valuation('valuation.marginWithArea', 'Yield above target for a value above book, with an area', '0.005'),
  valuation('valuation.marginWithoutArea', 'Yield above target for a value above book, without an area', '0.025'),
  valuation('valuation.leastValueDivisor', 'Cost over the minimum value, without an area', '3'),
  valuation('valuation.mostValue', 'Maximum value over cost, without an area', '1.5'),
];

const liabilities = [
  ...rows('Table 2', RESERVES),
  ...rows('Table 3', BUSINESS_RISKS),
  table6('rateGuarantee.medium', 'Load for rates guaranteed 15 to 36 months', '0.024'),
  table6('rateGuarantee.long', 'Load for rates guaranteed over 36 months', '0.064'),
  from('liability risks')('assumedSurcharge', 'Surcharge on assumed business', '0.25', {
    mark: 'assumption',
    source: 'The low end of the article’s 25% to 50%',
  }),
  from('C-3 revisions')('cashFlowTestWithheld', 'Added C-3 factor without the cash flow test', '0.01'),
];

const UNCONFIRMED_BAND = { mark: 'unconfirmed', source: 'The article states only 100% for BBB' } as const;

const capitalAndRatio = [
  capital('dividendShare', 'Share of the dividend liability in capital', '0.5'),
  capital('notes.limit', 'Maximum share of surplus notes in total capital', '0.15'),
  capital('notes.yearlyAmortisation', 'Yearly amortization of surplus notes', '0.2'),
  capital('notes.noCreditWithin', 'Years before maturity from which a note has no credit', '5', { unit: 'years' }),
  listedSubsidiaries('listed.share', 'Share of market value above book that is credited', '0.25'),
  listedSubsidiaries('listed.limit', 'Maximum share of that credit in capital', '0.1'),
  from('the ratio')('level.BBB', 'Capital adequacy ratio for BBB', '1', { range: 'multiple' }),
  table4('level.A', 'Capital adequacy ratio for A', '1.25', UNCONFIRMED_BAND),
  table4('level.AA', 'Capital adequacy ratio for AA', '1.5', { source: FPC_TABLE_18 }),
  table4('level.AAA', 'Capital adequacy ratio for AAA', '1.75', UNCONFIRMED_BAND),
  table4('bookBusinessRisk', 'C-4 factor on a book’s liabilities', '0.0005', { source: FPC_TABLE_18 }),
];

export const SP_LIFE_FACTORS: readonly Factor[] = [
  ...assetRows,
  ...scale('Table 4', 'size', SIZE),
  ...assetRules,
  ...realEstate,
  ...scales('Table 1', LIFE_RISKS),
  ...scales('Table 6', HEALTH_RISKS),
  ...liabilities,
  ...capitalAndRatio,
].map((factor) => ({ ...factor, key: fullKey(factor.key) }));

type SingleFactors =
  typeof assetRows | typeof assetRules | typeof realEstate | typeof liabilities | typeof capitalAndRatio;

export type FactorKey = SingleFactors[number]['key'];

export const factorOf = ({ rules }: ModelContext, key: FactorKey): Figure => rules.factor(fullKey(key));

/** Applies each band's factor to its part of the amount. */
export const applyScale = ({ rules }: ModelContext, key: InsuranceKind | 'size', amount: Figure): Figure =>
  rules.banded(amount, fullKey(key));

import { Decimal, type Factor } from '@ballast/core';
import { cite } from './context';
import { BUSINESS_RISKS, HEALTH_RISKS, LIFE_RISKS, RESERVES, type Scale } from './liability-kinds';
import { ASSET_ROWS, OPTION_ASSETS, RATING_CLASSES } from './table-4';

type Facts = Partial<Pick<Factor, 'unit' | 'mark' | 'source' | 'range'>>;

const from =
  (where: string) =>
  (key: string, label: string, value: string, facts: Facts = {}): Factor => ({
    key: `sp.life.${key}`,
    label,
    value,
    unit: 'factor',
    source: cite(where),
    mark: 'primary',
    ...facts,
  });

const rows = (where: string, prefix: string, table: Record<string, { label: string; factor?: string }>): Factor[] =>
  Object.entries(table).flatMap(([key, { label, factor }]) =>
    factor ? from(where)(prefix + key, `${label}: factor`, factor) : [],
  );

const scales = (where: string, table: Record<string, Scale>): Factor[] =>
  Object.entries(table).flatMap(([key, { label, factors, millions }]) => [
    ...factors.map((value, at) =>
      from(where)(`${key}.${at + 1}`, `${label}: factor${millions.length ? `, band ${at + 1}` : ''}`, value),
    ),
    ...millions.map((width, at) =>
      from(where)(`${key}.${at + 1}.width`, `${label}: width of band ${at + 1}`, `${width}000000`, { unit: 'dollars' }),
    ),
  ]);

const [table4, capital, valuation] = [from('Table 4'), from('total adjusted capital'), from('real estate valuation')];
const FPC_TABLE_18 = 'S&P Financial Product Company model (2001), Table 18';
const UNCONFIRMED_BAND = { mark: 'unconfirmed', source: 'The article states only 100% for BBB' } as const;
const [YEARS, BP] = [{ unit: 'years' }, { unit: 'basisPoints' }] as const;

const assets = [
  ...Object.entries(RATING_CLASSES).flatMap(([key, { label, factor }]) => [
    table4(`bond.${key}`, `Bonds, ${label}: factor`, factor),
    table4(`preferred.${key}`, `Preferred stock, ${label}: factor`, new Decimal(factor).times(2).toFixed()),
    table4(`reinsurance.${key}`, `Reinsurance recoverable, ${label}: factor`, factor, {
      mark: 'assumption',
      source: 'The article charges reinsurers by rating without printing factors, so those of bonds stand in',
    }),
  ]),
  ...rows('Table 4', '', ASSET_ROWS).map((factor) =>
    factor.key === 'sp.life.agency' ? { ...factor, source: FPC_TABLE_18 } : factor,
  ),
  ...rows('Table 4', 'option.', OPTION_ASSETS),
  ...scales('Table 4', {
    size: { label: 'Weight of invested assets', factors: ['2.5', '1.5', '0.8'], millions: [100, 100] },
  }),
  table4('industryProblemMortgages', 'The industry’s share of problem mortgages', '0.14'),
  table4('leastExperience', 'Least experience adjustment factor', '0.5'),
  from('mortgages')('leastWatchList', 'Least watch list, as a share of problem mortgages', '0.33'),
  from('interest-rate risk test')('option.upShift', 'Rise in rates for the option test', '270', BP),
  from('interest-rate risk test')('option.downShift', 'Fall in rates for the option test', '200', BP),
  from('large subsidiaries')(
    'affiliate.largeFrom',
    'Share of capital above which a nonstrategic affiliate is large',
    '0.1',
  ),
  from('large subsidiaries')('affiliate.concentration', 'Concentration charge on a large affiliate', '0.15'),
];

const realEstate = [
  ...Object.entries({
    land: ['Unimproved land', '0.3', '0.5'],
    unseasoned: ['Unseasoned offices', '0.25', '0.35'],
    foreclosed: ['Property foreclosed within a year', '0.15', '0.21'],
  } as const).flatMap(([key, [label, ongoing, liquidation]]) => [
    valuation(`valuation.${key}.ongoing`, `${label}: ongoing reserve`, ongoing),
    valuation(`valuation.${key}.liquidation`, `${label}: liquidation reserve`, liquidation),
  ]),
  ...Object.entries({ veryStrong: '1.2', strong: '1.1', average: '1', weak: '0.9', veryWeak: '0.8' }).map(
    ([key, value]) =>
      valuation(
        `valuation.market.${key}`,
        `Multiple on value where the market is ${key.replace(/^very(.)/, 'very $1').toLowerCase()}`,
        value,
        { range: 'multiple' },
      ),
  ),
  valuation('valuation.liquidationBounds', 'Liquidation bounds as a share of ongoing ones', '0.8'),
  valuation('valuation.marginWithArea', 'Yield above target for a value above book, with an area', '0.005'),
  valuation('valuation.marginWithoutArea', 'Yield above target for a value above book, without an area', '0.025'),
  valuation('valuation.leastValueDivisor', 'Cost over the least value, without an area', '3'),
  valuation('valuation.mostValue', 'Greatest value over cost, without an area', '1.5'),
];

const liabilities = [
  ...scales('Table 1', LIFE_RISKS),
  ...scales('Table 6', HEALTH_RISKS),
  ...rows('Table 2', '', RESERVES),
  ...rows('Table 3', '', BUSINESS_RISKS),
  from('Table 6')('rateGuarantee.medium', 'Load for rates guaranteed 15 to 36 months', '0.024'),
  from('Table 6')('rateGuarantee.long', 'Load for rates guaranteed over 36 months', '0.064'),
  from('liability risks')('assumedSurcharge', 'Surcharge on assumed business', '0.25', {
    mark: 'assumption',
    source: 'The low end of the article’s 25% to 50%',
  }),
  from('C-3 revisions')('cashFlowTestWithheld', 'Added C-3 factor without the cash flow test', '0.01'),
];

export const SP_LIFE_FACTORS: readonly Factor[] = [
  ...assets,
  ...realEstate,
  ...liabilities,
  capital('dividendShare', 'Share of the dividend liability in capital', '0.5'),
  capital('notes.limit', 'Greatest share of surplus notes in total capital', '0.15'),
  capital('notes.yearlyAmortisation', 'Yearly amortisation of surplus notes', '0.2'),
  capital('notes.noCreditWithin', 'Years before maturity from which a note has no credit', '5', YEARS),
  from('listed subsidiaries')('listed.share', 'Share of market value above book that is credited', '0.25'),
  from('listed subsidiaries')('listed.limit', 'Greatest share of that credit in capital', '0.1'),
  from('the ratio')('level.BBB', 'Capital adequacy ratio for BBB', '1', { range: 'multiple' }),
  table4('level.A', 'Capital adequacy ratio for A', '1.25', UNCONFIRMED_BAND),
  table4('level.AA', 'Capital adequacy ratio for AA', '1.5', { source: FPC_TABLE_18 }),
  table4('level.AAA', 'Capital adequacy ratio for AAA', '1.75', UNCONFIRMED_BAND),
  table4('bookBusinessRisk', 'C-4 factor on a book’s liabilities', '0.0005', { source: FPC_TABLE_18 }),
];

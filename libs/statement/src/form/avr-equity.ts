import type { AssetClass, StatedHolding } from '@ballast/book';
import type { Total } from '../layout/table';
import { insuredAndOther } from './avr-default';
import { type AvrComponent, type AvrLine, byCategory, byQuality, componentOf, type Entry, run } from './avr-lines';

const of = (keyWords: string, assetClass: AssetClass, more: StatedHolding = {}, reservedAs?: string): Entry => [
  keyWords,
  { assetClass, ...more },
  reservedAs,
];

const AFFILIATES_LOAN = { assetClass: 'baMortgage', affiliated: true } as const;

const affiliatesLoans = (state: StatedHolding): Entry[] =>
  insuredAndOther(
    { ...AFFILIATES_LOAN, mortgageCategory: 'residential', ...state },
    { ...AFFILIATES_LOAN, mortgageCategory: 'other', ...state },
  );

const troubled = (mortgageStatus: 'overdue' | 'foreclosure'): Entry[] => [
  ['farm', { ...AFFILIATES_LOAN, mortgageCategory: 'other', mortgageStatus }],
  ...affiliatesLoans({ mortgageStatus }),
];

const INVESTMENT_SUBSIDIARIES = [
  'exempt',
  'highest',
  'high',
  'medium',
  'low',
  'lower',
  'default',
  'public',
  'private',
  'real estate',
];

/** Lines 1 to 74, which have not moved. */
// prettier-ignore
const FIRST_LINES: readonly AvrLine[] = [
  ...run('commonStock', 1, [
    of('unaffiliated public', 'commonStock'), of('unaffiliated private', 'privateCommonStock'), of('home loan', 'fhlbStock'),
    ['affiliated life', 'usLife'],
    ...INVESTMENT_SUBSIDIARIES.map((keyWords): Entry => [keyWords, 'investmentAffiliate', '16']),
    ['certain other', 'otherAffiliate', '16'], ['affiliated all other', 'otherAffiliate'],
  ]),
  ...run('realEstate', 18, [of('home office', 'homeOffice'), of('investment properties', 'realEstate'), of('satisfaction', 'foreclosedRealEstate')]),
  ...run('realEstate', 22, [of('exempt', 'baBond', { backing: 'government' }), ...byQuality({ assetClass: 'baBond' })]),
  ...run('realEstate', 30, [...byQuality({ assetClass: 'baPreferredStock' }), of('affiliated life', 'baAffiliatedInsurerStock')]),
  ...run('realEstate', 38, [
    ...byCategory('mortgages', AFFILIATES_LOAN), ...affiliatesLoans({}).slice(0, 3), ...troubled('overdue'), ...troubled('foreclosure'),
  ]),
  ...run('realEstate', 57, [
    of('covenants', 'baMortgage', { mortgageCategory: 'senior' }, '59'),
    of('defeased', 'baMortgage', { mortgageCategory: 'defeased' }),
    of('senior', 'baMortgage', { mortgageCategory: 'senior' }),
    of('all other', 'baMortgage', { mortgageCategory: 'other' }),
    of('overdue', 'baMortgage', { mortgageCategory: 'other', mortgageStatus: 'overdue' }),
    of('foreclosure', 'baMortgage', { mortgageCategory: 'other', mortgageStatus: 'foreclosure' }),
  ]),
  ...run('realEstate', 65, [
    of('unaffiliated public', 'baCommonStock', {}, '66'), of('unaffiliated private', 'baCommonStock'),
    of('affiliated life', 'baAffiliatedInsurerStock'), of('certain other', 'baAffiliatedStock', {}, '69'), of('all other', 'baAffiliatedStock'),
  ]),
  ...run('realEstate', 71, [
    of('home office', 'baRealEstate'), of('investment properties', 'baRealEstate'), of('satisfaction', 'baRealEstate', { acquiredForDebt: true }),
  ]),
];

// prettier-ignore
const FIRST_TOTALS: readonly Total[] = [
  ['17', '1..16'], ['21', '18..20'], ['29', '22..28'], ['37', '30..36'], ['56', '38..55'], ['63', '57..62'], ['64', '56 63'],
  ['70', '65..69'], ['74', '71..73'],
];

/** The groups of lines from 75 on. Each ends in its total. */
// prettier-ignore
function laterGroups(year: number): Entry[][] {
  const taxCredits = year < 2025
    ? [
        of('guaranteed federal', 'federalGuaranteedLihtc'), of('non-guaranteed federal', 'federalLihtc'),
        of('guaranteed state', 'stateGuaranteedLihtc'), of('non-guaranteed state', 'stateLihtc'), of('other low income', 'otherLihtc'),
      ]
    : [
        of('yield guaranteed', 'guaranteedStateTaxCredit'), of('qualifying federal', 'federalTaxCredit'),
        of('qualifying state', 'stateTaxCredit'), of('other tax credit', 'otherTaxCredit'),
      ];
  const residuals = [year < 2025 ? 'fixed income' : 'bonds', 'common', 'preferred', 'real estate', 'mortgage', 'other']
    .flatMap((kind) => ['unaffiliated', 'affiliated'].map((whose) => of(`${kind} ${whose}`, 'residualTranche')));
  const others = [
    of('1 working capital', 'workingCapitalNote', { designation: '1' }), of('2 working capital', 'workingCapitalNote', { designation: '2' }),
    of('schedule BA', 'baOther'), of('schedule DA', 'baOther', { term: 'short' }),
  ];
  return [taxCredits, ...(year < 2022 ? [] : [residuals]), ...(year < 2025 ? [] : [byQuality({ assetClass: 'surplusNote' })]), others];
}

export function equityComponent(year: number): AvrComponent {
  const [lines, totals] = [[...FIRST_LINES], [...FIRST_TOTALS]];
  const terms = ['29', '37', '64', '70', '74'];
  let next = 75;
  for (const entries of laterGroups(year)) {
    const total = next + entries.length;
    lines.push(...run('realEstate', next, entries));
    totals.push([String(total), `${next}..${total - 1}`]);
    terms.push(String(total));
    next = total + 1;
  }
  totals.push([String(next), terms.join(' ')]);
  return componentOf('equity', lines, totals, { commonStock: ['17'], realEstate: ['21', String(next)] });
}

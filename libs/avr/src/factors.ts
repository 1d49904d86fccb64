import type { Factor, Mark, ModelDefinition, ModelContext } from '@ballast/core';

export const COLUMNS = {
  basicContribution: 'basic contribution',
  objective: 'reserve objective',
  maximum: 'maximum reserve',
} as const;
export type Column = keyof typeof COLUMNS;

export const byColumn = <T>(valueOf: (column: Column) => T): Record<Column, T> => ({
  basicContribution: valueOf('basicContribution'),
  objective: valueOf('objective'),
  maximum: valueOf('maximum'),
});

// prettier-ignore
const SCALES = {
  exempt: { assets: 'exempt obligations, and life insurers with their own AVR', basicContribution: '0', objective: '0', maximum: '0' },
  bond1A: { assets: 'NAIC 1.A bonds', basicContribution: '0.0002', objective: '0.0007', maximum: '0.0013' },
  bond1B: { assets: 'NAIC 1.B bonds', basicContribution: '0.0004', objective: '0.0011', maximum: '0.0023' },
  bond1C: { assets: 'NAIC 1.C bonds', basicContribution: '0.0006', objective: '0.0018', maximum: '0.0035' },
  bond1D: { assets: 'NAIC 1.D bonds', basicContribution: '0.0007', objective: '0.0022', maximum: '0.0044' },
  bond1E: { assets: 'NAIC 1.E bonds', basicContribution: '0.0009', objective: '0.0027', maximum: '0.0055' },
  bond1F: { assets: 'NAIC 1.F bonds', basicContribution: '0.0011', objective: '0.0034', maximum: '0.0068' },
  bond1G: { assets: 'NAIC 1.G bonds', basicContribution: '0.0014', objective: '0.0042', maximum: '0.0085' },
  bond2A: { assets: 'NAIC 2.A bonds', basicContribution: '0.0021', objective: '0.0063', maximum: '0.0105' },
  bond2B: { assets: 'NAIC 2.B bonds', basicContribution: '0.0025', objective: '0.0076', maximum: '0.0127' },
  bond2C: { assets: 'NAIC 2.C bonds', basicContribution: '0.0036', objective: '0.0108', maximum: '0.0180' },
  bond3A: { assets: 'NAIC 3.A bonds', basicContribution: '0.0069', objective: '0.0183', maximum: '0.0262' },
  bond3B: { assets: 'NAIC 3.B bonds', basicContribution: '0.0099', objective: '0.0264', maximum: '0.0377' },
  bond3C: { assets: 'NAIC 3.C bonds', basicContribution: '0.0131', objective: '0.0350', maximum: '0.0500' },
  bond4A: { assets: 'NAIC 4.A bonds', basicContribution: '0.0184', objective: '0.0430', maximum: '0.0615' },
  bond4B: { assets: 'NAIC 4.B bonds', basicContribution: '0.0238', objective: '0.0555', maximum: '0.0793' },
  bond4C: { assets: 'NAIC 4.C bonds', basicContribution: '0.0310', objective: '0.0724', maximum: '0.1034' },
  bond5A: { assets: 'NAIC 5.A bonds', basicContribution: '0.0472', objective: '0.0846', maximum: '0.1410' },
  bond5B: { assets: 'NAIC 5.B bonds', basicContribution: '0.0663', objective: '0.1188', maximum: '0.1980' },
  bond5C: { assets: 'NAIC 5.C bonds', basicContribution: '0.0836', objective: '0.1498', maximum: '0.2496' },
  bond6: { assets: 'NAIC 6 bonds', basicContribution: '0', objective: '0.2370', maximum: '0.2370' },
  class1: { assets: 'NAIC 1 preferred stock, derivatives and Schedule BA debt', basicContribution: '0.0005', objective: '0.0016', maximum: '0.0033' },
  class2: { assets: 'NAIC 2 preferred stock, derivatives and Schedule BA debt', basicContribution: '0.0021', objective: '0.0064', maximum: '0.0106' },
  class3: { assets: 'NAIC 3 preferred stock, derivatives and Schedule BA debt', basicContribution: '0.0099', objective: '0.0263', maximum: '0.0376' },
  class4: { assets: 'NAIC 4 preferred stock, derivatives and Schedule BA debt', basicContribution: '0.0245', objective: '0.0572', maximum: '0.0817' },
  class5: { assets: 'NAIC 5 preferred stock, derivatives and Schedule BA debt', basicContribution: '0.0630', objective: '0.1128', maximum: '0.1880' },
  class6: { assets: 'NAIC 6 preferred stock, derivatives and Schedule BA debt', basicContribution: '0', objective: '0.2370', maximum: '0.2370' },
  CM1: { assets: 'CM1 mortgages', basicContribution: '0.0011', objective: '0.0057', maximum: '0.0074' },
  CM2: { assets: 'CM2 mortgages', basicContribution: '0.0040', objective: '0.0114', maximum: '0.0149' },
  CM3: { assets: 'CM3 mortgages', basicContribution: '0.0069', objective: '0.0200', maximum: '0.0257' },
  CM4: { assets: 'CM4 mortgages', basicContribution: '0.0120', objective: '0.0343', maximum: '0.0428' },
  CM5: { assets: 'CM5 mortgages', basicContribution: '0.0183', objective: '0.0486', maximum: '0.0628' },
  commercialOverdue: { assets: 'overdue commercial and farm mortgages', basicContribution: '0.0480', objective: '0.0868', maximum: '0.1371' },
  commercialForeclosure: { assets: 'commercial and farm mortgages in foreclosure', basicContribution: '0', objective: '0.1942', maximum: '0.1942' },
  residential: { assets: 'residential mortgages', basicContribution: '0.0015', objective: '0.0034', maximum: '0.0046' },
  residentialOverdue: { assets: 'overdue residential mortgages', basicContribution: '0.0029', objective: '0.0066', maximum: '0.0103' },
  residentialForeclosure: { assets: 'residential mortgages in foreclosure', basicContribution: '0', objective: '0.0149', maximum: '0.0149' },
  insured: { assets: 'insured mortgages', basicContribution: '0.0003', objective: '0.0007', maximum: '0.0011' },
  insuredOverdue: { assets: 'overdue insured mortgages', basicContribution: '0.0006', objective: '0.0014', maximum: '0.0023' },
  insuredForeclosure: { assets: 'insured mortgages in foreclosure', basicContribution: '0', objective: '0.0046', maximum: '0.0046' },
  publicStock: { assets: 'public common stock with a beta of 1', basicContribution: '0', objective: '0.1580', maximum: '0.1580' },
  privateStock: { assets: 'private and affiliated common stock', basicContribution: '0', objective: '0.1945', maximum: '0.1945' },
  fhlbStock: { assets: 'Federal Home Loan Bank stock', basicContribution: '0', objective: '0.0061', maximum: '0.0097' },
  property: { assets: 'home office and investment property', basicContribution: '0', objective: '0.0912', maximum: '0.0912' },
  foreclosedProperty: { assets: 'property acquired for debt', basicContribution: '0', objective: '0.1337', maximum: '0.1337' },
  guaranteedTaxCredit: { assets: 'guaranteed tax credits', basicContribution: '0.0003', objective: '0.0006', maximum: '0.0010' },
  qualifyingTaxCredit: { assets: 'qualifying tax credits, not guaranteed', basicContribution: '0.0063', objective: '0.0120', maximum: '0.0190' },
  otherTaxCredit: { assets: 'other tax credits', basicContribution: '0.0273', objective: '0.0600', maximum: '0.0975' },
  workingCapitalNote1: { assets: 'NAIC 1 working capital finance notes', basicContribution: '0', objective: '0.0042', maximum: '0.0042' },
  workingCapitalNote2: { assets: 'NAIC 2 working capital finance notes', basicContribution: '0', objective: '0.0137', maximum: '0.0137' },
  other: { assets: 'residual tranches and other Schedule BA assets', basicContribution: '0', objective: '0.1580', maximum: '0.1580' },
} satisfies Record<string, Record<Column | 'assets', string>>;

/** The name of a set of three factors. */
export type Scale = keyof typeof SCALES;

export const isScale = (name: string): name is Scale => name in SCALES;

const FORM = 'The annual statement’s AVR pages for 2023, 2024 and 2025';

const factor = (key: string, label: string, value: string, source = FORM, mark: Mark = 'primary'): Factor => ({
  key: `avr.${key}`,
  label,
  value,
  unit: 'factor',
  source,
  mark,
});

const FACTORS_2023: readonly Factor[] = [
  ...Object.entries(SCALES).flatMap(([scale, values]) =>
    Object.values(
      byColumn((column) =>
        factor(`${scale}.${column}`, `AVR ${COLUMNS[column]} factor for ${values.assets}`, values[column]),
      ),
    ),
  ),
  factor('publicStock.least', 'Minimum AVR factor for public common stock', '0.1215'),
  factor('publicStock.most', 'Maximum AVR factor for public common stock', '0.2431'),
  factor(
    'publicStock.withoutBeta',
    'AVR factor for public common stock without a beta',
    '0.2431',
    'Taken to be the greatest factor',
    'unconfirmed',
  ),
  factor('additionalContribution', 'Share of the gap to the AVR objective that is added each year', '0.2'),
];

export const AVR_FACTORS: NonNullable<ModelDefinition<ModelContext>['ruleSetAdditions']> = [
  { id: 'naic-2023', factors: FACTORS_2023 },
  {
    id: 'naic-2024',
    factors: [
      factor(
        'collateralLoan.asMortgage',
        'Share of collateral loans backed by mortgages that is on the AVR’s lines for Schedule BA mortgages',
        '1',
        'Note 5S beside the AVR pages, in one company’s statements for 2024 and 2025',
        'secondary',
      ),
    ],
  },
  // No statement for 2026 was seen, and the new RBC factors for CLOs may have AVR factors to match.
  { id: 'naic-2026', factors: [], carriedForward: { 'avr.': 'unconfirmed' } },
];

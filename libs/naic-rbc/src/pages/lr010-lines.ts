import { type AssetClass, classOf, DESIGNATION_CATEGORIES, type Holding, isBond, type Trait } from '@ballast/book';
import { type Figure, missing, type RuleSet } from '@ballast/core';
import { factorOfBond, slug } from './bond-factors';
import { performingFactor, troubledFactor } from './mortgage-factors';

/** The line of LR010 that a holding belongs on. */
export interface ConcentrationLine {
  readonly id: string;
  readonly label: string;
  /** As the form numbers it. A troubled mortgage or a property has its write-downs or encumbrances on the next. */
  readonly number: string;
  readonly family: 'securities' | 'mortgages' | 'realEstate';
  /** Its factor on its own page. */
  readonly factor: Figure;
  /** Low-risk lines play no part in choosing the ten, and are added once those are chosen. */
  readonly isLowRisk?: boolean;
  readonly isTroubled?: boolean;
  readonly isProperty?: boolean;
}

/** All that decides a holding's line and factor. */
export const LINE_TRAITS = [
  'assetClass',
  'backing',
  'designation',
  'mortgageCategory',
  'mortgageStatus',
  'insured',
  'affiliated',
  'broadlySyndicated',
  'trancheThicknessPercent',
] as const satisfies readonly Trait[];

/** In the order of the designations, 1.A to 6. */
// prettier-ignore
const BOND_LINES = [
  '6.1', '6.2', '6.3', '6.4', '6.5', '6.6', '6.7', '1.1', '1.2', '1.3', '2.1', '2.2', '2.3', '3.1', '3.2', '3.3', '4.1', '4.2', '4.3', '5',
];

function bondLine(rules: RuleSet, holding: Holding): ConcentrationLine | undefined {
  const { designation, backing } = holding;
  if (backing === 'government') return undefined;
  const factor = factorOfBond(rules, holding);
  if (!designation)
    return { id: 'bond', label: 'Bonds without a designation', number: '1', family: 'securities', factor };
  const isLowRisk = classOf(designation) === '1';
  // A bare class takes the number that its categories share.
  const number =
    BOND_LINES[DESIGNATION_CATEGORIES.findIndex((category) => category === designation)] ??
    (isLowRisk ? '6' : String(Number(designation) - 1));
  return {
    id: `bond${slug(designation)}`,
    label: `Bonds, NAIC ${designation}`,
    number,
    family: 'securities',
    factor,
    isLowRisk,
  };
}

function classLine(rules: RuleSet, { assetClass, designation }: Holding): ConcentrationLine {
  const naicClass = designation && classOf(designation);
  const isStock = assetClass === 'preferredStock';
  const factor = naicClass
    ? rules.factor(`naic.${isStock ? 'preferred' : 'baFixedIncome'}.${naicClass}`)
    : missing('Factor', 'Some holdings have no designation.', 'factor');
  const common = { family: 'securities', factor, isLowRisk: naicClass === '1' } as const;
  if (!isStock) return { id: 'otherBa', label: 'Other Schedule BA assets', number: '61', ...common };
  return {
    id: `preferred${naicClass ?? ''}`,
    label: `Preferred stock, NAIC ${naicClass ?? '?'}`,
    number: String(naicClass === '1' ? 12 : Number(naicClass ?? 2) + 5),
    ...common,
  };
}

const MORTGAGES = {
  farmMortgage: { id: 'farm', name: 'Farm', cm2: 23, overdue: 31, foreclosure: 37 },
  residentialMortgage: { id: 'residential', name: 'Residential', cm2: undefined, overdue: 33, foreclosure: 39 },
  commercialMortgage: { id: 'commercial', name: 'Commercial', cm2: 27, overdue: 35, foreclosure: 41 },
  baMortgage: { id: 'ba', name: 'Schedule BA', cm2: 47, overdue: 51, foreclosure: 53 },
};
const WITHOUT_COVENANTS: Readonly<Record<string, number>> = { defeased: 44, senior: 45, other: 46 };

function mortgageLine(rules: RuleSet, holding: Holding, kind: keyof typeof MORTGAGES): ConcentrationLine | undefined {
  const { mortgageStatus: status = 'current', mortgageCategory: category = '', insured, affiliated } = holding;
  const { id, name, cm2, ...troubled } = MORTGAGES[kind];
  if (insured && (kind === 'residentialMortgage' || kind === 'commercialMortgage')) return undefined;
  if (status !== 'current') {
    const factor = troubledFactor(rules, kind === 'residentialMortgage' ? 'residential' : 'commercial', status);
    const [suffix, state] = status === 'overdue' ? ['Overdue', '90 days overdue'] : ['Foreclosure', 'in foreclosure'];
    return {
      id: id + suffix,
      label: `${name} mortgages ${state}`,
      number: String(troubled[status]),
      family: 'mortgages',
      factor,
      isTroubled: true,
    };
  }
  if (cm2 === undefined || category === 'CM1') return undefined;

  const common = { family: 'mortgages', factor: performingFactor(rules, holding) } as const;
  const plain = WITHOUT_COVENANTS[category];
  if (plain)
    return {
      id: `${category}Ba`,
      label: `Schedule BA mortgages, ${category}`,
      number: String(plain),
      isLowRisk: category === 'defeased',
      ...common,
    };
  if (kind === 'baMortgage' && !affiliated)
    return {
      id: 'baWithCovenants',
      label: 'Unaffiliated Schedule BA mortgages with covenants',
      number: '43',
      ...common,
    };
  return {
    id: id + category,
    label: `${name} mortgages, ${category}`,
    number: String(cm2 + Number(category.charAt(2) || 2) - 2),
    ...common,
  };
}

type PlainLine = Omit<ConcentrationLine, 'id' | 'factor'>;
const security = (number: number, label: string): PlainLine => ({
  number: String(number),
  label,
  family: 'securities',
});
const taxCredit = (number: number, label: string, isLowRisk = false): PlainLine => ({
  number: String(number),
  label,
  family: 'realEstate',
  isLowRisk,
});

const PLAIN_LINES: Partial<Record<AssetClass, PlainLine>> = {
  collateralLoan: security(13, 'Collateral loans'),
  securitiesReceivable: security(14, 'Receivable for securities'),
  writeIn: security(15, 'Write-ins for invested assets'),
  premiumNote: security(16, 'Premium notes'),
  foreclosedRealEstate: { number: '17', label: 'Foreclosed real estate', family: 'realEstate', isProperty: true },
  realEstate: { number: '19', label: 'Investment real estate', family: 'realEstate', isProperty: true },
  // A joint venture and the company's mortgage on it are one exposure.
  baRealEstate: { number: '21', label: 'Schedule BA real estate', family: 'mortgages', isProperty: true },
  federalGuaranteedLihtc: taxCredit(55, 'Federal housing tax credits, guaranteed', true),
  federalLihtc: taxCredit(56, 'Federal housing tax credits, not guaranteed'),
  stateGuaranteedLihtc: taxCredit(57, 'State housing tax credits, guaranteed', true),
  stateLihtc: taxCredit(58, 'State housing tax credits, not guaranteed'),
  otherLihtc: taxCredit(59, 'Other housing tax credits'),
};

/** Undefined for what the page excludes: common stock, home offices, policy loans, exempt bonds, cash and safe mortgages. */
export function concentrationLineOf(rules: RuleSet, holding: Holding): ConcentrationLine | undefined {
  const { assetClass, designation } = holding;
  if (isBond(assetClass)) return bondLine(rules, holding);
  switch (assetClass) {
    case 'preferredStock':
    case 'baBond':
    case 'baPreferredStock':
    case 'surplusNote':
    case 'capitalNote':
      return classLine(rules, holding);
    case 'farmMortgage':
    case 'residentialMortgage':
    case 'commercialMortgage':
    case 'baMortgage':
      return mortgageLine(rules, holding, assetClass);
    case 'workingCapitalNote':
      if (!designation || classOf(designation) !== '2') return undefined;
      return {
        id: assetClass,
        ...security(60, 'Working capital finance notes, NAIC 2'),
        factor: rules.factor('naic.workingCapitalNote.2'),
      };
    case 'baOther':
    case 'residualTranche':
      return {
        id: 'otherBa',
        ...security(61, 'Other Schedule BA assets'),
        factor: rules.factor(`naic.asset.${assetClass}`),
      };
    default: {
      const plain = PLAIN_LINES[assetClass];
      return plain && { id: assetClass, ...plain, factor: rules.factor(`naic.asset.${assetClass}`) };
    }
  }
}

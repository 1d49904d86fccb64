import { type AssetClass, classNameOf, classOf, type Holding, isBond, type Trait } from '@ballast/book';
import type { Part } from './avr.schema';
import { isScale, type Scale } from './factors';

/** The line of the form that a holding is on. */
export interface Place {
  readonly id: string;
  readonly label: string;
  readonly part: Part;
  /** Its factors, or why it has none. */
  readonly scale: Scale | { readonly lacks: string };
}

/** What decides the place of a bond, and of anything else. */
export const BOND_TRAITS: readonly Trait[] = ['term', 'designation'];
export const OTHER_TRAITS: readonly Trait[] = [
  'assetClass',
  'backing',
  'designation',
  'mortgageCategory',
  'mortgageStatus',
  'insured',
  'affiliated',
  'acquiredForDebt',
];

export const AFFILIATES = {
  life: {
    id: 'lifeAffiliates',
    label: 'Affiliated life insurers with their own AVR',
    part: 'commonStock',
    scale: 'exempt',
  },
  other: { id: 'otherAffiliates', label: 'Other affiliates’ common stock', part: 'commonStock', scale: 'privateStock' },
} as const satisfies Record<string, Place>;

const ONE_LINE: Partial<Record<AssetClass, readonly [Part, Scale]>> = {
  clearedDerivative: ['bonds', 'class1'],
  commonStock: ['commonStock', 'publicStock'],
  privateCommonStock: ['commonStock', 'privateStock'],
  fhlbStock: ['commonStock', 'fhlbStock'],
  homeOffice: ['realEstate', 'property'],
  realEstate: ['realEstate', 'property'],
  foreclosedRealEstate: ['realEstate', 'foreclosedProperty'],
  baRealEstate: ['realEstate', 'property'],
  baCommonStock: ['realEstate', 'privateStock'],
  baAffiliatedStock: ['realEstate', 'privateStock'],
  baAffiliatedInsurerStock: ['realEstate', 'exempt'],
  federalGuaranteedLihtc: ['realEstate', 'guaranteedTaxCredit'],
  stateGuaranteedLihtc: ['realEstate', 'guaranteedTaxCredit'],
  guaranteedStateTaxCredit: ['realEstate', 'guaranteedTaxCredit'],
  federalLihtc: ['realEstate', 'qualifyingTaxCredit'],
  stateLihtc: ['realEstate', 'qualifyingTaxCredit'],
  federalTaxCredit: ['realEstate', 'qualifyingTaxCredit'],
  stateTaxCredit: ['realEstate', 'qualifyingTaxCredit'],
  otherLihtc: ['realEstate', 'otherTaxCredit'],
  otherTaxCredit: ['realEstate', 'otherTaxCredit'],
  residualTranche: ['realEstate', 'other'],
  baOther: ['realEstate', 'other'],
};

const BY_CLASS: Partial<Record<AssetClass, Part>> = {
  preferredStock: 'bonds',
  otcDerivative: 'bonds',
  baBond: 'realEstate',
  baPreferredStock: 'realEstate',
  surplusNote: 'realEstate',
  capitalNote: 'realEstate',
  workingCapitalNote: 'realEstate',
};

const scaleNamed = (name: string, lacks: string): Place['scale'] => (isScale(name) ? name : { lacks });

function bondPlace({ term, backing, designation }: Holding): Place {
  const [id, title] = term === 'short' ? ['shortTerm', 'Short-term bonds'] : ['longTerm', 'Long-term bonds'];
  if (backing === 'government') return { id: `${id}Exempt`, label: `${title}, exempt`, part: 'bonds', scale: 'exempt' };
  const slug = designation?.replace('.', '') ?? '';
  return {
    id: id + slug,
    label: designation ? `${title}, NAIC ${designation}` : `${title} without a designation`,
    part: 'bonds',
    scale: scaleNamed(`bond${slug}`, 'The AVR needs every bond’s designation with its modifier, such as 2.B.'),
  };
}

function classPlace({ assetClass, backing, designation }: Holding, part: Part): Place {
  const name = classNameOf(assetClass);
  if (assetClass === 'baBond' && backing === 'government')
    return { id: 'baBondExempt', label: `${name}, exempt`, part, scale: 'exempt' };
  const naicClass = designation ? classOf(designation) : '';
  const isNote = assetClass === 'workingCapitalNote';
  return {
    id: assetClass + naicClass,
    label: naicClass ? `${name}, NAIC ${naicClass}` : `${name} without a designation`,
    part,
    scale: scaleNamed(
      `${isNote ? assetClass : 'class'}${naicClass}`,
      `${name}: the AVR needs a designation${isNote ? ' of NAIC 1 or 2' : ''} for each.`,
    ),
  };
}

const STATES = {
  current: { suffix: '', words: '' },
  overdue: { suffix: 'Overdue', words: ', overdue' },
  foreclosure: { suffix: 'Foreclosure', words: ', in foreclosure' },
};
const LIKE_CATEGORY: Readonly<Record<string, Scale>> = { defeased: 'CM1', senior: 'CM2', other: 'CM3' };

function mortgagePlace(loan: Holding, assetClass: AssetClass): Place {
  const { affiliated, mortgageCategory, mortgageStatus = 'current' } = loan;
  const isOnScheduleBa = assetClass === 'baMortgage';
  // The form has Schedule BA lines only for affiliates' residential and insured loans.
  const lacksLine = isOnScheduleBa && !affiliated && (mortgageCategory === 'residential' || loan.insured);
  const [category, insured] = lacksLine ? (['senior', false] as const) : [mortgageCategory, loan.insured];
  const isResidential = assetClass === 'residentialMortgage' || category === 'residential';
  const troubled = mortgageStatus === 'current' ? category : 'commercial';
  const kind = insured ? 'insured' : isResidential ? 'residential' : (troubled ?? 'uncategorized');
  const { suffix, words } = STATES[mortgageStatus];
  const isPlain = kind === 'commercial' || (kind === 'residential' && !isOnScheduleBa);
  return {
    id: assetClass + (isPlain ? '' : kind.replace(/^./, (letter) => letter.toUpperCase())) + suffix,
    label: `${classNameOf(assetClass)}s${isPlain ? '' : `, ${kind}`}${words}`,
    part: isOnScheduleBa ? 'realEstate' : 'mortgages',
    scale:
      LIKE_CATEGORY[kind] ?? scaleNamed(kind + suffix, 'The AVR needs a category from CM1 to CM5 for each mortgage.'),
  };
}

/** Undefined for what has no reserve, such as cash, policy loans and most collateral loans. */
export function placeOf(holding: Holding, takesLoansAsMortgages: boolean): Place | undefined {
  const { assetClass, affiliated, acquiredForDebt, mortgageCategory } = holding;
  if (isBond(assetClass)) return bondPlace(holding);
  if (assetClass.endsWith('Mortgage')) return mortgagePlace(holding, assetClass);
  if (assetClass === 'collateralLoan')
    return mortgageCategory && takesLoansAsMortgages ? mortgagePlace(holding, 'baMortgage') : undefined;
  if (affiliated && (assetClass === 'commonStock' || assetClass === 'privateCommonStock')) return AFFILIATES.other;
  if (assetClass === 'baRealEstate' && acquiredForDebt) {
    const label = 'Schedule BA real estate acquired for debt';
    return { id: 'baForeclosedRealEstate', label, part: 'realEstate', scale: 'foreclosedProperty' };
  }
  if (assetClass === 'realEstate' && acquiredForDebt)
    return placeOf({ ...holding, assetClass: 'foreclosedRealEstate' }, false);
  const rated = BY_CLASS[assetClass];
  if (rated) return classPlace(holding, rated);
  const [part, scale] = ONE_LINE[assetClass] ?? [];
  return part && scale && { id: assetClass, label: classNameOf(assetClass), part, scale };
}

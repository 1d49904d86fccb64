import type { AssetClass, Designation, NaicClass } from '@ballast/book';
import type { Figure } from '@ballast/core';
import type { AffiliateKind } from '../schema/assets.schema';
import type { AmountIn } from '../schema/paths';
import type { TaxLineNumber } from './tax-lines';

type WithoutDot<Text> = Text extends `${infer Class}.${infer Modifier}` ? `${Class}${Modifier}` : Text;

/** A designation as keys spell it: `2B` for 2.B. */
export const slug = <D extends Designation>(designation: D) => designation.replace('.', '') as WithoutDot<D>;

export type DesignationTable = 'bond' | 'clo';
export type ClassTable = 'preferred' | 'baFixedIncome' | 'otcDerivative';
export type TroubledStatus = 'overdue' | 'foreclosure';
export type RiskClass = 'low' | 'medium' | 'high';
export type ActionLevel = 'company' | 'regulatory' | 'authorized' | 'mandatory';

export type CorrelatedPair = 'creditEquity' | 'creditRates' | 'equityRates' | 'withinCredit' | 'withinEquity';

export type MortgageFactor =
  | `CM${1 | 2 | 3 | 4 | 5 | 6 | 7}`
  | 'insured'
  | 'residential'
  | `${'insured' | 'residential'}.${TroubledStatus}`
  | `ba.${'insured' | 'residential'}.${TroubledStatus}`
  | `ba.${'insured' | 'residential' | 'affiliatedResidential'}`
  | 'unpaidTaxes'
  | 'defeased'
  | 'senior'
  | 'other';

export type MortalityCategory =
  | 'individualWithFlexibility'
  | 'individualTerm'
  | 'individualOther'
  | 'groupShortGuarantee'
  | 'groupOther'
  | 'groupPermanentWithFlexibility'
  | 'groupPermanentOther';

/** Scales that have a factor for each band. */
export type Scale = 'size' | 'longevity' | `mortality.${MortalityCategory}`;

/** Scales that have a width for each band. The mortality categories share theirs. */
export type BandWidths = 'size' | 'longevity' | 'mortality';

/** Every factor's key, after `naic.`. Rule sets and pages are both checked against this list. */
export type FactorName =
  | `${DesignationTable}.${WithoutDot<Designation>}`
  | 'bond.agency'
  | `clo.${'thinSurcharge' | 'thinLimit' | 'cap'}`
  | 'collateralLoan.asMortgage'
  | 'residualTranche.inC1cs'
  | `${ClassTable}.${NaicClass}`
  | `${'asset' | 'encumbrance'}.${AssetClass}`
  | `mortgage.${MortgageFactor}`
  | `commonStock.${'base' | 'least' | 'most' | 'withoutBeta'}`
  | `workingCapitalNote.${1 | 2}`
  | `concentration.${'cap' | 'stock'}`
  | `hedge.${'most' | 'least' | 'stock' | 'indexOverlap'}`
  | `deferredTaxAssets${'' | '.11a'}`
  | 'pledgedAssets'
  | 'premiumStabilization'
  | `collateral.${'scheduleBa' | 'other'}`
  | `affiliate.${AffiliateKind | 'taxRate' | 'listedExcess'}`
  | `${Scale}.${number}`
  | `${BandWidths}.${number}.width`
  | 'mortality.fegliAndSgli'
  | `longevity.${'correlation' | 'guardrail'}`
  | `interestRate.${RiskClass}${'' | '.unqualified'}`
  | `phase1.${`rank${number}` | 'worstShare' | 'floor'}`
  | `business.${AmountIn<'businessRisk'>}`
  | `tax.${TaxLineNumber}`
  | `correlation.${CorrelatedPair}`
  | 'operationalRisk'
  | 'primarySecurityShortfall'
  | 'authorizedControlLevel'
  | `capital.${'dividends' | 'notesLimit'}`
  | `level.${ActionLevel}`
  | `trend.${'safeHarbor' | 'trigger'}`;

/** A `RuleSet` as the pages see it, so that a mistyped key does not compile. A factor that it lacks is a missing figure. */
export interface NaicRules {
  readonly id: string;
  has(key: `naic.${FactorName}`): boolean;
  factor(key: `naic.${FactorName}`): Figure;
  banded(amount: Figure, key: `naic.${Scale}`, widthsKey?: `naic.${BandWidths}`): Figure;
}

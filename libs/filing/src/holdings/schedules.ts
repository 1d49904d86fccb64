import { ASSET_CLASSES, type AssetClass, BOND_CLASSES } from '@ballast/book';
import { squeezed } from '@ballast/tables';
import { type Meaning, ofClass, ofType, type Schedule, type Traits } from './meaning';

const BA_CLASSES = ASSET_CLASSES.filter(
  (name) =>
    (name !== 'bankLoan' && name !== 'baOther' && name.startsWith('ba')) ||
    /Lihtc$|TaxCredit$|^(surplus|capital|workingCapital)Note$|^collateralLoan$|^residualTranche$/.test(name),
);
export const COMMON_STOCK: Meaning = { classes: ['commonStock', 'privateCommonStock', 'fhlbStock', 'moneyMarketFund'] };
export const MORTGAGE_LOANS: Meaning = {
  classes: ['commercialMortgage', 'residentialMortgage', 'farmMortgage'],
  unsettled: 'These are mortgage loans, and the file does not say of which kind.',
};

const SCHEDULES: Readonly<Record<Schedule, Meaning>> = {
  D1: { classes: BOND_CLASSES },
  D1S1: ofType('issuerObligation'),
  D1S2: ofType('assetBacked'),
  D2: {
    classes: ['preferredStock', ...(COMMON_STOCK.classes ?? [])],
    unsettled: 'These are stocks, and the file does not say whether preferred or common.',
  },
  DA: { traits: { term: 'short' } },
  B: MORTGAGE_LOANS,
  BA: { classes: ['baOther', ...BA_CLASSES] },
  A: { classes: ['realEstate', 'homeOffice', 'foreclosedRealEstate'] },
  activity: {},
};

const of = (schedule: Schedule, more?: Meaning): Meaning => ({ ...SCHEDULES[schedule], schedule, ...more });

const TITLE =
  /(?<![a-z])sch(?:ed(?:ule)?)?[\W_]*(DA|BA|DB|DL|[DBAE])(?![a-z])[\W_]*(?:(?:part|pt)?[\W_]*(\dA?)(?![\da-z]{2}|\/)[\W_]*)?(?:(?:section|sec|s)?[\W_]*([12])\b(?!\/))?(.*)/i;
const ACTIVITY = /showing all .*(acquired|disposed|sold|repaid)|verification between|summary by country/i;

function scheduleD(part: string | undefined, section: string | undefined): Meaning {
  if (part === '2')
    return section
      ? of('D2', { ...(section === '1' ? ofClass('preferredStock') : COMMON_STOCK), unsettled: undefined })
      : of('D2');
  if (part && part !== '1') return of('activity');
  if (section) return of(section === '1' ? 'D1S1' : 'D1S2');
  // "Schedule D" alone may have stocks too.
  return part ? of('D1') : { schedule: 'D1' };
}

/** The schedule that a title names. */
export function scheduleNamed(title: string): Meaning | undefined {
  if (ACTIVITY.test(title)) return of('activity');
  const [, letters = '', part, section, rest = ''] = TITLE.exec(title) ?? [];
  const name = letters.toUpperCase();
  if (!name || /^(and|&|,)? ?(sch\w* )?(DA|BA|[DBA])\b/i.test(rest)) return undefined;
  if (name === 'D') return scheduleD(part?.toUpperCase(), section);
  if (name === 'E') return part === '1' ? ofClass('cash') : part === '2' ? of('DA') : of('activity');
  return name === 'DB' || name === 'DL' || (part && part !== '1') ? of('activity') : of(name as Schedule);
}

/** Headings that only one schedule has. */
export function scheduleHeaded(headings: readonly string[]): Meaning | undefined {
  const all = headings.map(squeezed);
  const has = (pattern: RegExp): boolean => all.some((heading) => pattern.test(heading));
  if (has(/nameofpurchaser|carryingvalueatdisposal/) || (has(/disposaldate/) && has(/consideration|proceeds|gain/)))
    return of('activity');
  if (has(/generalpartner|commitmentforadditional/)) return of('BA');
  if (has(/descriptionofproperty|amountofencumbrances/)) return of('A');
  if (has(/recordedinvestment|valueoflandandbuild/) || (has(/^loan(number|no)$/) && !has(/cusip|desig|rating|^naic$/)))
    return of('B');
  if (has(/originationballoon/)) return of('D1S2');
  if (!has(/^numberofshares$/) || has(/maturity|^par(value)?$/)) return undefined;
  return has(/parvaluepershare/) ? of('D2', ofClass('preferredStock')) : of('D2');
}

type Rule = readonly [RegExp, AssetClass];
const firstOf = (rules: readonly Rule[], words: string): AssetClass | undefined =>
  rules.find(([pattern]) => pattern.test(words))?.[1];

function scheduleBLine(words: string): Meaning | undefined {
  const traits: Traits = {};
  if (/(?<!notinthe|notin)processofforeclosure/.test(words)) traits.mortgageStatus = 'foreclosure';
  else if (/overdue/.test(words)) traits.mortgageStatus = 'overdue';
  else if (/restructured/.test(words)) traits.mortgageConcern = 'restructured';
  if (/insured/.test(words)) traits.insured = true;
  const assetClass = firstOf(
    [
      [/farm|agricult/, 'farmMortgage'],
      [/multifamily|apartment/, 'commercialMortgage'],
      [/residential/, 'residentialMortgage'],
      [/commercial|mezzanine/, 'commercialMortgage'],
    ],
    words,
  );
  if (assetClass) return ofClass(assetClass, traits);
  return Object.keys(traits).length || /mortgage|goodstanding/.test(words) ? { ...MORTGAGE_LOANS, traits } : undefined;
}

function scheduleALine(words: string): Meaning | undefined {
  if (/occupied|homeoffice/.test(words))
    return ofClass('homeOffice', /healthcare/.test(words) ? { deliversHealthCare: true } : {});
  if (/foreclos|satisfactionofdebt/.test(words)) return ofClass('foreclosedRealEstate');
  return /heldfor/.test(words) ? ofClass('realEstate') : undefined;
}

const BA_LINES: readonly Rule[] = [
  [/residual/, 'residualTranche'],
  [/surplus(note|deb)/, 'surplusNote'],
  [/workingcapital/, 'workingCapitalNote'],
  [/capitalnote/, 'capitalNote'],
  [/(?<!non)collateralloan/, 'collateralLoan'],
  [/yieldguaranteedstate/, 'guaranteedStateTaxCredit'],
  [/(?<!non)qualifyingfederal/, 'federalTaxCredit'],
  [/(?<!non)qualifyingstate/, 'stateTaxCredit'],
  [/nonguaranteedfederal/, 'federalLihtc'],
  [/guaranteedfederal/, 'federalGuaranteedLihtc'],
  [/nonguaranteedstate/, 'stateLihtc'],
  [/guaranteedstate/, 'stateGuaranteedLihtc'],
  [/lowincomehousing/, 'otherLihtc'],
  [/taxcredit/, 'otherTaxCredit'],
  [/notassigned/, 'baOther'],
  [/preferred/, 'baPreferredStock'],
  [/commonstock/, 'baCommonStock'],
  [/realestate/, 'baRealEstate'],
  [/mortgage/, 'baMortgage'],
  [/bond|fixedincome|debtsecurit/, 'baBond'],
];

function scheduleBaLine(words: string): Meaning | undefined {
  const affiliated = /(?<!un|non)affiliated/.test(words) || undefined;
  const assetClass = firstOf(BA_LINES, words);
  if (assetClass === 'baCommonStock' && affiliated) return ofClass('baAffiliatedStock');
  if (assetClass) return ofClass(assetClass, { affiliated });
  return /other|oilandgas|transportation|mineral|noncollateral/.test(words)
    ? ofClass('baOther', { affiliated })
    : undefined;
}

function stockLine(words: string): Meaning {
  const traits = { affiliated: /(?<!un)affiliat|parentsub/.test(words) || undefined };
  if (/preferred/.test(words)) return /common/.test(words) ? { traits } : ofClass('preferredStock', traits);
  if (/moneymarket/.test(words)) return ofClass('moneyMarketFund');
  if (/(affiliated|affiliates)other$/.test(words)) return { classes: ['privateCommonStock', 'fhlbStock'], traits };
  return /common|publiclytraded/.test(words) ? { ...COMMON_STOCK, traits } : { traits };
}

/** The schedule that a caption's own words belong to. */
function scheduleOfCaption(words: string): Schedule | undefined {
  if (/jointventure|surplusdeb|lowincomehousing|residualtranches|anyotherclass|underlyingassets/.test(words))
    return 'BA';
  if (/mortgages(ingood|withoverdue|intheprocess)|restructuredmortgages/.test(words)) return 'B';
  if (/properties(occupied|heldfor)/.test(words)) return 'A';
  return /(preferred|common)stocks(industrial|parent|mutual)/.test(words) ? 'D2' : undefined;
}

const DENIED = /\b(non|not|un|no|none|tenant)[- ]?(insured|farm|residential|occupied|overdue)\b/gi;

/** What a subtotal or a heading says on any schedule but those of bonds. Null if it belongs to none of them. */
export function otherScheduleLine(label: string, within: Schedule | undefined): Meaning | undefined | null {
  const words = squeezed(label.replace(DENIED, ''));
  switch (scheduleOfCaption(words) ?? within) {
    case 'B':
      return scheduleBLine(words);
    case 'BA':
      return scheduleBaLine(words);
    case 'A':
      return scheduleALine(words);
    case 'D2':
      return stockLine(words);
    default:
      return null;
  }
}

import { ASSET_CLASSES, type AssetClass, BOND_CLASSES } from '@ballast/book';
import { choiceParser, Misread, squeezed } from '@ballast/tables';
import { VOCABULARY } from '../vocabulary';
import { combined, type Meaning, ofClass, ofType, type Schedule } from './meaning';
import { type Form, formShownBy, isScheduleDLine, scheduleDLine } from './schedule-d-lines';
import { COMMON_STOCK, MORTGAGE_LOANS, otherScheduleLine, scheduleNamed } from './schedules';

/** Where a label stands. */
export interface Setting {
  readonly schedule?: Schedule;
  readonly form: Form;
}

export const parseClass = choiceParser(ASSET_CLASSES, VOCABULARY.synonyms) as (code: string) => AssetClass | Misread;

const ANY_BOND: Meaning = { classes: BOND_CLASSES };
const ANY_STOCK: Meaning = { classes: [...(COMMON_STOCK.classes ?? []), 'preferredStock'] };
export const SHORT_TERM: Meaning = { traits: { term: 'short' } };

/** Words that stand for several classes, among which other labels or names may choose. */
const BROAD: readonly (readonly [RegExp, Meaning])[] = [
  [
    /^(longterm)?(bonds?|fixedincome|fixedmaturities|debt|notes?|agency|agencies|(us)?gov(t|ernments?)(bonds?)?)$/,
    ANY_BOND,
  ],
  [/^(ico|issuer(credit)?obligations?)$/, ofType('issuerObligation')],
  [
    /^(assetbacked|structured(products?|credit)?|securitized|lbass|loanbacked(andstructured)?)(securit(y|ies))?$/,
    ofType('assetBacked'),
  ],
  [/^(other)?abs$/, ofType('otherStructured')],
  [/^(mbs|mortgagebacked(securit(y|ies))?)$/, { classes: ['mbs', 'cmbs'] }],
  [/^mortgage(s|loans?)(onrealestate)?$/, MORTGAGE_LOANS],
  [/^commonstocks?$/, COMMON_STOCK],
  [/^(equit(y|ies)|stocks?)$/, ANY_STOCK],
  [
    /^privateequity$/,
    {
      classes: ['baCommonStock', 'privateCommonStock'],
      unsettled: 'The file does not say whether this private equity is on Schedule BA or Schedule D.',
    },
  ],
  [/^(shortterms?(bonds?|investments?)?|st(bonds|investments))$/, SHORT_TERM],
  [/^commercialpaper$/, ofClass('bond', SHORT_TERM.traits)],
  [/^cash((and)?(cash)?equiv(alent)?s?)?((and)?shortterms?(investments?)?)?$/, ofClass('cash')],
  [/^longterm$/, { traits: { term: 'long' } }],
  [/^other(longterm)?investedassets?$/, scheduleNamed('Schedule BA') ?? {}],
];

/** In a column of classes these mean bonds. As headings, they stand over stocks as well. */
const OF_ANY_CLASS =
  /^(industrial|utilit(y|ies)|financial|hybrid|subordinated|senior(un)?secured|privateplacement|highyield|investmentgrade)s?$/;

/** Phrases that name a class at the end of a title, whatever comes before them. */
const PHRASES =
  /preferred (stock|share|securitie)s?|common stocks?|surplus notes?|(commercial |residential |farm )?mortgage loans?|short-term investments|money market (mutual )?funds/gi;
/** A report's setting, such as "Account Type: Cash", that is not about the kind of asset. */
const OTHER_SETTING = /^(account|basis|sorted|manager|prepared|source|method|currency|run|user)[^:]*:/i;
const FILLERS =
  /\b(sub-? ?totals?|grand|totals?|showing all|holdings?|portfolio|details?|listing|report|schedule of|investments? in|continued|unaffiliated)\b|\(.*?\)|\b(owned|as of) .*|\b(19|20)\d\d\b|^\d+\.? /gi;

/** The meaning of a label that is nothing but the name of a class. */
export function classNamed(label: string): Meaning | undefined {
  const words = squeezed(label);
  const broad = BROAD.find(([pattern]) => pattern.test(words))?.[1];
  if (broad) return broad;
  const assetClass = words.length > 2 && !OF_ANY_CLASS.test(words) ? parseClass(label) : undefined;
  return assetClass && !(assetClass instanceof Misread) ? ofClass(assetClass) : undefined;
}

const CLASS_AT_END = /^(?:\S+ ){1,3}?(bonds|fixed maturities|fixed income|cmo|[rc]mbs|clo|abs|preferred|pfd)s?$/i;
/** Words before a class's name that may make it another class, or its opposite. */
const UNSAFE_QUALIFIER =
  /\b(non(?!-? ?(agency|redeem|cum))|ex|excl\w*|and|or|not|short|ba|mortgage|equity|stocks?|funds?|cash)\b|[&,/]/i;

/** "Non-Agency CMO" is a CMO, and "Yankee Bonds" are bonds. */
function qualifiedClass(label: string): Meaning | undefined {
  const name = UNSAFE_QUALIFIER.test(label) ? undefined : CLASS_AT_END.exec(label)?.[1];
  return name ? classNamed(name) : undefined;
}

function everydayMeaning(label: string): Meaning | undefined {
  if (OTHER_SETTING.test(label)) return undefined;
  const parts = label.split(/ [-–—|] |: ?/).map((part) => part.replace(FILLERS, ' ').trim());
  const named = parts.flatMap(
    (part) => classNamed(part) ?? classNamed(part.replace(/ (securities|investments)$/i, '')) ?? [],
  );
  if (named.length) return combined(named.some(({ classes }) => classes === BOND_CLASSES) ? named.toReversed() : named);
  const [phrase, ...others] = label.match(PHRASES) ?? [];
  const isSentence = /\b(bonds?|and|exclud\w*|except|is|are|see|not)\b|&/i.test(
    label.replace(/^.*\b(life|annuity|insurance)\b/i, ''),
  );
  const isAtEnd = parts.some(
    (part) => phrase && part.replace(/ (owned|held|by .*|at .*|[\d/-]+)$/i, '').endsWith(phrase),
  );
  return phrase && isAtEnd && !others.length && !isSentence ? classNamed(phrase) : qualifiedClass(label);
}

const AN_INSURER = /\S (life|insurance|assurance|annuity)( (company|co\.?|inc\.?|of \w+( \w+)?))*$/i;
const BOND_SCHEDULES: readonly (Schedule | undefined)[] = ['D1', 'D1S1', 'D1S2', 'DA'];

/** What a title, a section's heading or a subtotal says about the holdings that it covers. */
export function meaningOf(label: string, { schedule, form }: Setting): Meaning | undefined {
  if (label.length > 300) return undefined;
  const titled = scheduleNamed(label);
  if (titled)
    return combined([
      titled,
      titled.schedule === 'D1' || titled.schedule === 'D2' ? everydayMeaning(label) : undefined,
    ]);
  if (AN_INSURER.test(label)) return undefined;
  const other = otherScheduleLine(label, schedule);
  if (other !== null) return other;
  // A custodian's "US Governments" takes in agencies, so only the form's own words make bonds exempt.
  const shown = formShownBy(label);
  const isOfForm =
    /^\d+9{5}/.test(label) || BOND_SCHEDULES.includes(schedule) || /exempt from|issuer|(un)?affiliated\)/i.test(label);
  if (isScheduleDLine(label) || (shown && isOfForm)) return scheduleDLine(label, form);
  return everydayMeaning(label);
}

/** What a cell says in a column that names a schedule or one of Schedule D's sections. */
export function sectionMeaning(label: string, setting: Setting): Meaning | undefined {
  const section = /^(?:section |sec )?([12])$/i.exec(label)?.[1];
  const isOfBonds = setting.schedule === undefined || BOND_SCHEDULES.includes(setting.schedule);
  if (section)
    return isOfBonds && setting.form === 'from2025' ? scheduleNamed(`Schedule D Part 1 Section ${section}`) : undefined;
  if (/^abs$/i.test(label)) return ofType('assetBacked');
  if (/^st$/i.test(label)) return SHORT_TERM;
  const isCode = /^((DA|BA|[DBA])($|[\W_]*(part|pt|\d))|part \d|E[\W_]*((part|pt)\W*)?[12]$)/i.test(label);
  return meaningOf(isCode ? `Schedule ${label.replace(/^part/i, 'D Part')}` : label, setting);
}

import { BOND_CLASSES } from '@ballast/book';
import { squeezed } from '@ballast/tables';
import { agree, combined, type Meaning, ofClass, ofType, type Traits } from './meaning';

/** Schedule D was renumbered, and split into two sections, for year-end 2025. */
export type Form = 'before2025' | 'from2025';

const EXEMPT: Traits = { backing: 'government' };
const AGENCY: Traits = { backing: 'agency' };
const UNBACKED: Traits = { backing: 'none' };
const AFFILIATED: Traits = { backing: 'none', affiliated: true };

const within = (line: number, from: number, to: number): boolean => line >= from && line <= to;

/** The first three digits of a line such as 0109999999. */
function lineOf(label: string): number | undefined {
  const digits = /^(\d{1,3})9{7}(?!\d)/.exec(label)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function issuerCreditLine(line: number): Meaning | undefined {
  if (line === 1) return ofType('issuerObligation', EXEMPT);
  if (line === 2) return ofClass('bond', AGENCY);
  if (within(line, 4, 5)) return ofClass('municipal', UNBACKED);
  const traits = [7, 9, 11, 13, 17, 19, 21].includes(line) ? AFFILIATED : UNBACKED;
  if (within(line, 18, 21)) return ofClass('bankLoan', traits);
  return line < 48 ? ofClass('bond', traits) : ofType('issuerObligation');
}

function assetBackedLine(line: number): Meaning | undefined {
  const isFirstOfPair = line % 2 === 1;
  if (line <= 104) return ofClass(isFirstOfPair ? 'mbs' : 'cmbs', line <= 102 ? EXEMPT : AGENCY);
  const traits = isFirstOfPair ? UNBACKED : AFFILIATED;
  if (line <= 110) return ofClass(line <= 106 ? 'mbs' : line <= 108 ? 'cmbs' : 'clo', traits);
  // Lines that end in 0 add up others.
  return line < 180 && line % 10 ? ofClass('abs', traits) : ofType('assetBacked');
}

function lineFrom2025(line: number): Meaning | undefined {
  if (within(line, 1, 50)) return issuerCreditLine(line);
  return within(line, 101, 190) ? assetBackedLine(line) : undefined;
}

/** Each kind of issuer has twenty numbers, and within them the last digit gives the kind of security. */
function lineBefore2025(line: number): Meaning | undefined {
  if (line > 210) return undefined;
  const [issuers, security] = [Math.floor(line / 20), line % 20];
  const traits = issuers === 0 ? EXEMPT : issuers === 7 ? AFFILIATED : issuers === 4 ? {} : UNBACKED;
  const ofIssuers = { isNotExempt: issuers !== 0 };
  if (issuers === 9 || (issuers === 7 && within(security, 5, 6))) return ofClass('bankLoan', traits);
  if (issuers > 7) return ofClass('bond', traits);
  if (security === 2 || security === 3) return { ...ofIssuers, ...ofClass(security === 2 ? 'mbs' : 'cmbs', traits) };
  if (security === 4) return { ...ofIssuers, ...ofType('otherStructured', traits) };
  if (security !== 1) return { ...ofIssuers, classes: BOND_CLASSES, traits };
  if (issuers === 0) return ofType('issuerObligation', traits);
  return { ...ofIssuers, ...ofClass(within(issuers, 2, 4) ? 'municipal' : 'bond', traits) };
}

/** The form that a caption's words belong to. Captions are compared without spaces, as printing breaks their words. */
export function formShownBy(label: string): Form | undefined {
  const words = squeezed(label);
  if (
    /issuercredit|exemptfromrbc|financialassetb|closcbos|(corporatebonds|backedsecurities)(un)?affiliated/.test(words)
  )
    return 'from2025';
  return /issuerobl|industrialandmisc|loanbackedand|specialrev(enues|enueand)|usgovernment(s|bonds)|allothergov|politicalsub/.test(
    words,
  )
    ? 'before2025'
    : undefined;
}

function backingIn(words: string): Traits {
  if (/(?<!un)affiliat|parentsub/.test(words)) return AFFILIATED;
  if (/otherusgov|notpartiallyguar/.test(words)) return AGENCY;
  if (/(?<!not)exemptfromrbc|(?<!non)usgovernment/.test(words)) return EXEMPT;
  // The Treasury is unaffiliated too.
  if (/^(bonds)?(unaffiliated)?issuer(credit)?obligations(unaffiliated)?$/.test(words)) return {};
  return /unaffiliated|nonagency|industrialandmisc|corporate|sovereign|allothergov|hybrid|municipal|usstates|politicalsub/.test(
    words,
  )
    ? UNBACKED
    : {};
}

function captionMeaning(words: string): Meaning {
  const traits = backingIn(words);
  const isNotExempt = /specialrev|notexempt/.test(words) || undefined;
  if (/closcbos|collateralizedloan/.test(words)) return ofClass('clo', traits);
  if (/residentialmort/.test(words)) return { ...ofClass('mbs', traits), isNotExempt };
  if (/commercialmort/.test(words)) return { ...ofClass('cmbs', traits), isNotExempt };
  if (/otherloanb|otherstructured|other(non)?financialasset|equitybacked|leasebacked/.test(words)) {
    return {
      ...(/otherloanb|otherstructured/.test(words) ? ofType('otherStructured', traits) : ofClass('abs', traits)),
      isNotExempt,
    };
  }
  if (/assetbacked/.test(words))
    return /issuercredit/.test(words) ? { classes: BOND_CLASSES } : ofType('assetBacked', traits);
  if (/bankloan/.test(words)) return ofClass('bankLoan', traits);
  const isIssuers = /issuerobl/.test(words);
  if (/municipal/.test(words) || (isIssuers && /usstates|politicalsub|specialrev/.test(words)))
    return { ...ofClass('municipal', traits), isNotExempt };
  if (/corporatebonds/.test(words) || (isIssuers && traits.backing === 'none')) return ofClass('bond', traits);
  if (isIssuers || /issuercredit|governmentobl/.test(words)) return ofType('issuerObligation', traits);
  return { classes: BOND_CLASSES, traits, isNotExempt };
}

export const isScheduleDLine = (label: string): boolean => (lineOf(label) ?? Infinity) <= 250;

/** What one of Schedule D Part 1's subtotals says. Its number adds what a shortened caption has lost, unless they disagree. */
export function scheduleDLine(label: string, form: Form): Meaning {
  const words = squeezed(label);
  const byCaption = captionMeaning(words);
  const line = lineOf(label);
  const byNumber = line === undefined ? undefined : (form === 'from2025' ? lineFrom2025 : lineBefore2025)(line);
  // A number alone exempts nothing whose caption speaks of something else.
  const isBelied =
    byNumber?.traits?.backing === 'government' &&
    !/gov|exempt|agency|treas|assetb|issuer|^\d+(sub)?(totals?)?(bonds)?$/.test(words);
  const agreed = byNumber && agree(byCaption, byNumber) && !isBelied ? byNumber : undefined;
  return { ...combined([byCaption, agreed]), isOfForm: true };
}

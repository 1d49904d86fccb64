import { isBond } from '@ballast/book';
import { Misread } from '@ballast/tables';
import { SHORT_TERM } from './labels';
import { agree, isCash, type Meaning } from './meaning';

/** What one of a row's columns of classes says. */
interface Label {
  readonly text: string;
  readonly meaning: Meaning | Misread | undefined;
}

/** A custodian's top level, which may hold anything: preferred stock under fixed income, partnerships under equity. */
const TOP_LEVEL = /^(fixed (income|maturities)|equit(y|ies)|cash\b.*|real estate|mortgages?|others?|alternatives?)$/i;
const FIXED_INCOME = /^fixed /i;

function outranks(other: Label, broad: Label): other is Label & { meaning: Meaning } {
  if (other.meaning instanceof Misread || !other.meaning?.classes) return false;
  // "Real Estate" is also a sector of bonds.
  return !TOP_LEVEL.test(other.text) || (FIXED_INCOME.test(broad.text) && other.meaning.classes[0] !== 'realEstate');
}

/** The meanings of a row's labels. One of the top level gives way to another that it does not agree with. */
export function withoutBroad(labels: readonly Label[]): Label['meaning'][] {
  return labels.map((label) => {
    const { text, meaning } = label;
    const others = TOP_LEVEL.test(text) ? labels.filter((other) => other !== label) : [];
    const narrower = others.find((other) => outranks(other, label))?.meaning;
    if (!narrower || !meaning) return meaning;
    if (meaning instanceof Misread) return undefined;
    if (agree(meaning, narrower)) return meaning;
    return isCash(meaning) && narrower.classes?.every(isBond) ? SHORT_TERM : undefined;
  });
}

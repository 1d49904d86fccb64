import type { Cited } from '../cited';
import { amountIn, type PrintedLine, says } from '../layout/lines';
import { type Page, textOf } from '../layout/page';
import { pagesUnder, Table, type Total, Unread } from '../layout/table';
import type { Word } from '../pdf/words';

const QUESTION = /^(\d{1,2}\.\d{1,3})\.?$/;

/** The last word, if it has digits and stands well apart, or is grouped in thousands. */
function bareAmount(words: readonly Word[]): string {
  const [before, last] = words.slice(-2);
  const isApart = before && last && last.left - before.right > 2 * last.height;
  return last && /\d/.test(last.text) && (isApart || /\d,\d{3}$/.test(last.text)) ? last.text : '';
}

/** Each question, with the amount that follows its last dollar sign. */
export function questionsIn(pages: readonly Page[]): PrintedLine[] {
  const questions: PrintedLine[] = [];
  for (const { page, words } of pagesUnder(pages, [/^generalinterrogatories/]).flatMap(({ rows }) => rows)) {
    // A number alone is that of the page.
    if (words.length === 1 && QUESTION.test(textOf(words))) continue;
    // A list of answers can start on its question's own row.
    const at = words.findLastIndex(
      ({ text }, index) => QUESTION.test(text) && (!index || words[index - 1]?.text.endsWith(':')),
    );
    const number = QUESTION.exec(words[at]?.text ?? '')?.[1];
    if (number) questions.push({ number, page, caption: '', amounts: new Map(), misprints: [] });
    const question = questions.at(-1);
    if (!question || question.caption.includes('$') || question.amounts.size) continue;
    const text = textOf(words.slice(at + 1));
    const answer = /\$([^$]*)$/.exec(text)?.[1]?.replaceAll(' ', '') ?? bareAmount(words);
    const amount = amountIn(answer);
    question.caption += ` ${text}`;
    if (amount) question.amounts.set(1, amount);
    else if (/\d/.test(answer)) question.misprints.push(answer);
  }
  return questions;
}

/** The questions under the number of the first that has the key words. That number changes between years. */
function answersFrom(questions: readonly PrintedLine[], keyWords: string) {
  const at = questions.findIndex(({ caption }) => says(caption, keyWords.replaceAll(' ', '')));
  const first = questions[at];
  if (!first) return undefined;
  const whole = first.number.replace(/\..*/, '');
  const length = questions.slice(at).findIndex(({ number }) => !number.startsWith(`${whole}.`));
  const own = questions.slice(at, length < 0 ? undefined : at + length);
  const lines = new Map(own.map((question) => [question.number, question]));
  return { lines, pages: [first.page], lineOf: (part: number) => `${whole}.${String(part).padStart(2, '0')}` };
}

/** The line of each category's amount in force. Its amount at risk is five lines on. */
const CATEGORIES = {
  individualWithFlexibility: 3,
  individualTerm: 9,
  groupShortGuarantee: 17,
  groupOther: 23,
  groupPermanentWithFlexibility: 29,
};

/** Net amounts at risk by category, from 2024. */
export function readAmountsAtRisk(questions: readonly PrintedLine[]) {
  const answers = answersFrom(questions, 'modified coinsurance assumed reserves');
  if (!answers) return undefined;
  const { lineOf } = answers;
  const firsts = Object.values(CATEGORIES);
  const captions = firsts.flatMap((first) => [
    [lineOf(first), 'in force'] as const,
    [lineOf(first + 5), 'net amount at risk'] as const,
  ]);
  const totals = firsts.flatMap((first): Total[] => [
    [lineOf(first + 4), [1, 2, 3].map((step) => lineOf(first + step)).join(' ')],
    [lineOf(first + 5), `${lineOf(first)} -${lineOf(first + 4)}`],
  ]);
  const form = { title: 'General Interrogatories Part 2', captions: Object.fromEntries(captions), totals, footed: [1] };
  const table = new Table(form, answers.lines, answers.pages);
  return (category: keyof typeof CATEGORIES) => ({
    inForce: table.at(lineOf(CATEGORIES[category]), 1),
    reserves: table.at(lineOf(CATEGORIES[category] + 1), 1),
    atRisk: table.at(lineOf(CATEGORIES[category] + 5), 1),
  });
}

const PART_1 = 'General Interrogatories Part 1';

// Home Loan Bank stock and what is pledged to that bank are left out.
const LENT = { 21: 'repurchase', 22: 'reverse repurchase', 23: 'dollar repurchase', 24: 'reverse dollar' };
const PLEDGED = { 25: 'option', 26: 'letter stock', 28: 'with states', 29: 'regulatory', 30: 'pledged', 32: 'other' };

function lendingCollateral(questions: readonly PrintedLine[]): Cited[] {
  return ['collateralforconformingprograms', 'collateralforotherprograms'].map((keyWords) => {
    const found = questions.find(({ caption }) => says(caption, keyWords));
    if (!found) throw new Unread('The questions on collateral for securities lending are not there.');
    const form = { title: PART_1, captions: { [found.number]: keyWords }, totals: [], footed: [] };
    return new Table(form, new Map([[found.number, found]]), [found.page]).at(found.number, 1);
  });
}

/** Assets that are not under the company's control. */
export function readRestrictedAssets(questions: readonly PrintedLine[]) {
  const answers = answersFrom(questions, 'subject to repurchase agreements');
  if (!answers) return undefined;
  const numbered = (captions: Record<number, string>) =>
    Object.entries(captions).map(([part, keyWords]) => [answers.lineOf(Number(part)), keyWords] as const);
  const captions = Object.fromEntries([...numbered(LENT), ...numbered(PLEDGED)]);
  const table = new Table({ title: PART_1, captions, totals: [], footed: [] }, answers.lines, answers.pages);
  const amounts = (group: Record<number, string>) => numbered(group).map(([number]) => table.at(number, 1));
  return { lent: [...amounts(LENT), ...lendingCollateral(questions)], pledged: amounts(PLEDGED) };
}

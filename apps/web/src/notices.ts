import type { NoticeFragment } from './api/generated';
import { COLUMN_CONTROL, CHOICE_CONTROLS, REPLACE_CONTROL, TEXT_CONTROLS } from './import/controls';

type Remedy = NonNullable<NoticeFragment['remedy']>;
export type Advisable = Pick<NoticeFragment, 'cause' | 'remedy'>;

const quoted = (text: string): string => `“${text}”`;

function columnInstruction({ field, values: [heading] }: Remedy): string {
  const control = quoted(COLUMN_CONTROL.label);
  if (heading === '') return `set ${control} to ${quoted(COLUMN_CONTROL.none)} for the ${field ?? ''} column`;
  // A position stands for one of several columns that could be the field, and the page does not number them.
  if (heading?.startsWith('#'))
    return `set ${control} to ${quoted(COLUMN_CONTROL.none)} for all but one ${field ?? ''} column`;
  const column = heading === undefined ? 'the right column' : `column ${quoted(heading)}`;
  return `set ${control} to ${field ?? ''} for ${column}`;
}

function instructionFor(remedy: Remedy): { text: string; isTableOption?: boolean } | undefined {
  if (remedy.option === COLUMN_CONTROL.option) return { text: columnInstruction(remedy), isTableOption: true };

  if (remedy.option === REPLACE_CONTROL.option) return { text: `check ${quoted(REPLACE_CONTROL.label)}` };

  const typed = TEXT_CONTROLS.find(({ option }) => option === remedy.option);
  if (typed) {
    const { field, values } = remedy;
    const entries = field ? (values.length ? values : ['…']).map((value) => `${field}=${value}`) : values;
    const withValue = entries.length ? ` with ${entries.map(quoted).join(' or ')}` : '';
    return { text: `fill in ${quoted(typed.label)}${withValue}`, isTableOption: typed.isTableOption };
  }

  const chosen = CHOICE_CONTROLS.find(({ option }) => option === remedy.option);
  if (!chosen) return undefined;
  const names = remedy.values.map((value) => quoted(chosen.choices[value] ?? value));
  const toValue = names.length ? ` to ${names.join(' or ')}` : '';
  return { text: `set ${quoted(chosen.label)}${toValue}`, isTableOption: true };
}

/** A notice's message, with advice that names the import page's own controls. */
export function messageOf({ cause, remedy }: Advisable, { isOnImportPage = false } = {}): string {
  const instruction = remedy && instructionFor(remedy);
  if (!instruction) return cause;
  const action = isOnImportPage ? instruction.text : `import the file again and ${instruction.text}`;
  // The controls reach only the holdings file.
  const inFiling = instruction.isTableOption ? ` (in a filing, set the table’s ${quoted(remedy.option)} key)` : '';
  return `${cause} ${remedy.purpose}, ${action}${inFiling}.`;
}

import {
  assess as assessUnder,
  BUILT_IN_RULES,
  findFigure,
  inColumns,
  listed,
  type ListedFiling as Filing,
  readFiling as read,
} from '@ballast/capital';
import { type Notice, quoted, refuse } from '@ballast/core';
import { diskFiles, type FileSource, type ReadingOf, type ReadOptions, SentFiles } from '@ballast/filing';
import { explanation, figureRecord } from '@ballast/reporting';
import { errorWithAdvice, withAdvice } from './remedies';

export { InputError } from '@ballast/core';
export {
  optimize,
  returnOnCapital,
  reverseStress,
  type ScenarioChoice,
  scenarios,
  stress,
  stressPeers,
} from './planning';
export type { Filing, Notice, ReadOptions };

export type Reading = ReadingOf<Filing>;

/** A result. Its value is a decimal in plain notation, or null with the reasons in `missing`. */
export type Figure = ReturnType<typeof figureRecord>;

export interface Assessment {
  /** The id of the rule set that was applied. */
  readonly rules: string;
  readonly figures: readonly Figure[];
  readonly warnings: readonly Notice[];
  /** Undefined if this filing lacks the figure. Throws if no filing could have it. */
  figure(key: string): Figure | undefined;
  /** The figure's derivation, as text. */
  explain(key: string): string;
}

async function readWithAdvice(
  file: string | readonly string[],
  source: FileSource,
  options?: ReadOptions,
): Promise<Reading> {
  try {
    const reading = await read(file, source, options);
    return { ...reading, filing: listed(reading.filing), warnings: withAdvice(reading.warnings) };
  } catch (error) {
    throw errorWithAdvice(error);
  }
}

/** Reads a filing, holdings files that make one book, or both, from disk. Throws an `InputError` with all the faults found. */
export const readFiling = (path: string | readonly string[], options?: ReadOptions): Promise<Reading> =>
  readWithAdvice(path, diskFiles, options);

/** Reads a filing that is an object in the filing format, with its tables inline. */
export function parseFiling(content: object, options?: ReadOptions): Promise<Reading> {
  const file = { name: 'filing.json', content: Buffer.from(JSON.stringify(content)) };
  return readWithAdvice(file.name, new SentFiles([file]), options);
}

/** Runs every model that the filing has inputs for, by default under the rules in force on its date. */
export function assess({ filing, warnings: earlier }: Reading, options: { readonly rules?: string } = {}): Assessment {
  const { graph, rules, warnings } = assessUnder(inColumns(filing), BUILT_IN_RULES.choose(filing.asOf, options.rules));
  return {
    rules,
    figures: graph.lines.map((line) => figureRecord(graph, line)),
    warnings: withAdvice([...earlier, ...warnings]),
    figure(key) {
      const found = findFigure(graph, key);
      return found && figureRecord(graph, found);
    },
    explain: (key) =>
      explanation(graph, findFigure(graph, key) ?? refuse('NO_VALUE', `The filing has no inputs for ${quoted(key)}.`)),
  };
}

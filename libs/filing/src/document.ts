import type { Notice } from '@ballast/core';
import { decode } from './decode';
import { readJson } from './json-document';

export type Path = readonly (string | number)[];

/** A YAML or JSON file in which every scalar is still the text that was written, so that no digit is lost. */
export interface Document {
  readonly file: string;
  readonly content: unknown;
  /** The line of a path, or of as much of it as exists. */
  readonly lineOf: (path: Path) => number;
}

export const COMMA_ADVICE = 'Within { } a comma ends a value, so write numbers without one';

/** Takes out what pasting from a web page or a chat brings along. Lines keep their numbers. */
const unpasted = (text: string): string =>
  text
    .replace(/^```\w*$|^[ \t]*\/\/.*$/gm, '')
    .replace(/^[ \u00a0]+|(?<=[:,-])\u00a0/gm, (spaces) => ' '.repeat(spaces.length));

export async function readDocument(
  file: string,
  bytes: Buffer,
  warnings: Notice[],
  encoding?: string,
): Promise<Document> {
  const text = unpasted(await decode(file, bytes, warnings, encoding));
  return readJson(file, text) ?? (await import('./yaml-document')).readYaml(file, text);
}

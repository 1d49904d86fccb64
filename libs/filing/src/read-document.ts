import type { Notice } from '@ballast/core';
import { decode } from '@ballast/tables';
import type { Document } from './document';
import { readJson } from './json-document';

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

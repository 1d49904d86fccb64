import { describeNotice, type Notice } from '@ballast/core';
import type { Rendering } from '@ballast/reporting';
import { statSync } from 'node:fs';
import type { Format } from './options';

const LARGE_FILE_BYTES = 5_000_000;
const CLEAR_LINE = '\r\u001b[K';

// A name in a file must not be able to drive the terminal.
const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');

export function tell(text: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ''}${printable(text)}\n`);
}

export function print(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  process.stdout.write(`${printable(text)}\n`);
}

export const printJson = (value: unknown): void => print(JSON.stringify(value, null, 2));

export function printAs(format: Format, answer: unknown, rendering: Rendering, title?: string): void {
  if (format === 'json') printJson(answer);
  else print([format === 'table' && title, rendering[format]()].filter(Boolean).join('\n\n'));
}

export function tellAll(kind: 'warning' | 'error', notices: readonly Notice[]): void {
  for (const notice of notices) tell(`${kind}: ${describeNotice(notice)}`);
}

/** Says what is under way: on a terminal in one passing line, and in a log only for a large file. */
export function progress(step: string, file: string): void {
  const text = `${step} ${file} ...`;
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + printable(text));
  else if (sizeOf(file) > LARGE_FILE_BYTES) tell(text);
}

function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    return 0;
  }
}

/** Shows on a terminal how much of a long step is done. */
export function showShare(step: string): (share: number) => void {
  let shown = -1;
  return (share) => {
    const percent = Math.floor(share * 100);
    if (process.stderr.isTTY && percent !== shown) process.stderr.write(`${CLEAR_LINE}${step}: ${(shown = percent)}%`);
  };
}

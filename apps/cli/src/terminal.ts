import { describeNotice, type Notice, type RemedyWording } from '@ballast/core';
import type { Rendering } from '@ballast/reporting';
import type { Controls } from '@ballast/services';
import { statSync } from 'node:fs';
import type { Format } from './options';
import { fileWording } from './remedies';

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
  else if (format === 'table' && title) print(`${title}\n\n${rendering.table()}`);
  else print(rendering[format]());
}

export function tellAll(
  kind: 'warning' | 'error',
  notices: readonly Notice[],
  wording: RemedyWording = fileWording,
): void {
  for (const notice of notices) tell(`${kind}: ${describeNotice(notice, wording)}`);
}

/** Shows the current step: on a terminal in one temporary line, and in a log only for a large file. */
function showStep(step: string, file: string): void {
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
    if (!process.stderr.isTTY || percent === shown) return;
    shown = percent;
    process.stderr.write(`${CLEAR_LINE}${step}: ${percent}%`);
  };
}

const STEP_NAMES = { reading: 'Reading', assessing: 'Assessing' };

/** Shows the progress of reading and assessing files. */
export function fileProgress(): Controls {
  let show = showShare('Pricing');
  return {
    onStep(step, file) {
      show = showShare(step === 'reading' ? printable(`Reading ${file}`) : 'Pricing');
      showStep(STEP_NAMES[step], file);
    },
    onProgress: (share) => show(share),
  };
}

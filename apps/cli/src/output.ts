import { fileProblemOf, refuse } from '@ballast/core';
import { writeFile } from 'node:fs/promises';
import { tell } from './terminal';

/** To the file, or to standard output if there is none. */
export async function writeOutput(content: string | Uint8Array, output: string | undefined): Promise<void> {
  if (!output) {
    process.stdout.write(content);
    return;
  }
  await writeFile(output, content).catch((error: unknown) =>
    refuse('UNWRITABLE_FILE', fileProblemOf(error) ?? 'The file cannot be written.', { file: output }),
  );
  tell(`Wrote ${output}`);
}

import { assess, type Assessment } from '@ballast/capital';
import { diskFiles, readFiling, type Reading } from '@ballast/filing';
import { type ReadFlags, readOptions } from './options';
import { chosenRules } from './rule-book';
import { progress, tellAll } from './terminal';

export interface AssessFlags extends ReadFlags {
  readonly rules?: string;
}

export async function assessFile(file: string, flags: AssessFlags): Promise<Assessment & { reading: Reading }> {
  progress('Reading', file);
  const reading = await readFiling(file, diskFiles, readOptions(flags));
  progress('Assessing', file);
  const assessment = assess(reading.filing, await chosenRules(reading.filing.asOf, flags.rules));
  const warnings = [...reading.warnings, ...assessment.warnings];
  tellAll('warning', warnings);
  return { ...assessment, warnings, reading };
}

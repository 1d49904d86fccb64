import { assess, type Assessment, readFiling, type Reading, withHistory } from '@ballast/capital';
import type { RuleSet } from '@ballast/core';
import { diskFiles, readAllRates } from '@ballast/filing';
import { RateHistory } from '@ballast/rates';
import { type ReadFlags, readOptions } from './options';
import { chosenRules } from './rule-book';
import { progress, showShare, tellAll } from './terminal';

export interface AssessFlags extends ReadFlags {
  readonly rules?: string;
  readonly rates?: string[];
}

export async function assessFile(
  file: string,
  flags: AssessFlags,
): Promise<Assessment & { reading: Reading; ruleSet: RuleSet }> {
  progress('Reading', file);
  const stated = await readFiling(file, diskFiles, readOptions(flags));
  const rates = await readAllRates(flags.rates ?? [], diskFiles);
  const reading = withHistory(stated, new RateHistory(rates.days));
  progress('Assessing', file);
  const ruleSet = await chosenRules(reading.filing.asOf, flags.rules);
  const assessment = assess(reading.filing, ruleSet, showShare('Pricing'));
  const warnings = [...rates.warnings, ...reading.warnings, ...assessment.warnings];
  tellAll('warning', warnings);
  return { ...assessment, warnings, reading, ruleSet };
}

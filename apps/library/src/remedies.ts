import { InputError, type Notice, type OptionName, type RemedyWording, worded } from '@ballast/core';

/** The options that `ReadOptions` has directly. The rest are under `table`. */
const TOP_LEVEL: readonly OptionName[] = ['asOf', 'issuers'];

/** Names an option by its path in `ReadOptions`. */
const optionWording: RemedyWording = ({ option, field, values = [] }) => {
  if (TOP_LEVEL.includes(option)) return `set the option ${option}`;
  const path = field === undefined ? `table.${option}` : `table.${option}.${field}`;
  const choices = values.map((value) => JSON.stringify(value)).join(' or ');
  const instruction = choices ? `set the option ${path} to ${choices}` : `set the option ${path}`;
  return `${instruction} (in a filing, set the table’s "${option}" key)`;
};

export const withAdvice = (notices: readonly Notice[]): Notice[] =>
  notices.map((notice) => worded(notice, optionWording));

/** The error to throw to a caller in place of one that was caught. */
export const errorWithAdvice = (error: unknown): unknown =>
  error instanceof InputError ? new InputError(withAdvice(error.faults)) : error;

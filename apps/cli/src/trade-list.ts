import { InputError, type Notice, worded } from '@ballast/core';
import type { TradeList } from '@ballast/filing';
import type { Services } from '@ballast/services';
import { basename } from 'node:path';
import { type TableFlags, tableFlagsIn, tableOptions } from './read-flags';
import { wordingForFile } from './remedies';
import type { SubjectFlags } from './subject';

/** The flags for reading the trade list: those after its --for, and beside a stored company, all. */
export function splitFlags(
  flags: SubjectFlags & { trades?: string },
  hasFile: boolean,
): { ofTrades: TableFlags; others: SubjectFlags } {
  if (!flags.trades) return { ofTrades: {}, others: flags };
  const isList = ([name]: [string, TableFlags]): boolean => basename(name) === basename(flags.trades ?? '');
  const scopes = Object.entries(flags.for ?? {});
  const rest = scopes.filter((scope) => !isList(scope));
  const shared = hasFile ? {} : tableFlagsIn(flags);
  const unset = Object.fromEntries(Object.keys(shared).map((name) => [name, undefined]));
  return {
    ofTrades: { ...shared, ...scopes.find(isList)?.[1] },
    others: { ...flags, ...unset, for: rest.length ? Object.fromEntries(rest) : undefined },
  };
}

export async function readTrades(
  services: Services,
  file: string,
  asOf: string,
  flags: TableFlags,
): Promise<TradeList> {
  const advised = (notices: readonly Notice[]): Notice[] =>
    notices.map((notice) => worded(notice, wordingForFile(file)));
  try {
    const list = await services.whatIfs.readTrades({ paths: [file] }, asOf, tableOptions(flags));
    return { ...list, warnings: advised(list.warnings) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(advised(error.faults)) : error;
  }
}

import { BOND_CLASSES, Book } from '@ballast/book';
import { InputError, refuse } from '@ballast/core';
import { type FileSource, isStatement, isWholeFiling, type ReadOptions } from '@ballast/filing';
import type { PdfOptions } from '@ballast/statement';
import { type Filing, FORMAT, type Reading } from './filing';

type Options = ReadOptions & Pick<PdfOptions, 'onProgress'>;

const [ISSUERS, CONCENTRATION] = ['naic.bondIssuers', 'naic.entered.concentration'];

const statements = () => import('@ballast/statement');

const hasTotals = ({ holdings }: Partial<Filing>): boolean => holdings?.hasOneWith(['statementLine']) ?? false;

async function readPdf(file: string, files: FileSource, options: Options): Promise<Reading> {
  const { content, warnings } = await (await statements()).readStatement(file, await files.read(file), options);
  // A statement is in dollars, whatever the options say of tables.
  const reading = await FORMAT.read(file, files, { asOf: options.asOf, issuers: options.issuers }, {}, content);
  return { ...reading, warnings: [...warnings, ...reading.warnings] };
}

/** Without the assumptions that listed holdings settle. One that the user has replaced stays as the user has it. */
function settled(naic: NonNullable<Filing['naic']>, listed: Book, names: readonly string[]): Filing['naic'] {
  const hasBonds = listed.portfolio().where({ assetClass: BOND_CLASSES, term: ['long'] }).hasValue;
  if (!hasBonds || !naic.assumptions) return naic;
  const { bondIssuers, entered: { concentration, ...entered } = {}, ...rest } = naic;
  const isAssumed = (input: string, value?: string): boolean =>
    value === undefined || Boolean(naic.assumptions?.some((one) => one.input === input && one.assumed === value));
  return {
    ...rest,
    ...(!isAssumed(ISSUERS, bondIssuers) && { bondIssuers }),
    entered: isAssumed(CONCENTRATION, concentration) ? entered : naic.entered,
    assumptions: naic.assumptions.filter(
      ({ input, name }) => input !== ISSUERS && input !== CONCENTRATION && !names.includes(name),
    ),
  };
}

/** A filing that has a statement's totals, with the holdings of files in place of those that they list. */
async function withFiles(
  filing: Partial<Filing>,
  names: readonly string[],
  files: FileSource,
  options: Options,
): Promise<Reading> {
  const { holdings: totals = Book.of([]), ...sections } = filing;
  const reading = await FORMAT.read(names, files, { ...options, asOf: filing.asOf }, sections);
  const listed = reading.filing.holdings ?? Book.of([]);
  const { withListedHoldings, ABOUT_BOND_TOTALS } = await statements();
  const { holdings, warnings } = withListedHoldings(totals, listed, reading.file);
  const { naic } = reading.filing;
  return {
    ...reading,
    filing: {
      ...reading.filing,
      holdings: Book.of(holdings),
      ...(naic && { naic: settled(naic, listed, ABOUT_BOND_TOTALS) }),
    },
    warnings: [...reading.warnings, ...warnings],
  };
}

/**
 * Reads a filing (YAML, JSON or an annual statement's PDF), holdings files, or both. `kept` is the filing that holdings
 * files correct. Throws an `InputError` with all the faults found.
 */
export async function readFiling(
  given: string | readonly string[],
  files: FileSource,
  options: Options = {},
  kept: Partial<Filing> = {},
): Promise<Reading> {
  const names = [given].flat();
  const [whole, second] = names.filter(isWholeFiling);
  const tables = names.filter((name) => name !== whole);
  if (second)
    refuse('INVALID_VALUE', 'Only one filing can be read at a time, with any number of holdings files.', {
      file: second,
    });
  const { holdings, ...sections } = kept;
  if (!whole)
    return hasTotals(kept) ? withFiles(kept, names, files, options) : FORMAT.read(names, files, options, sections);

  let alone: Reading;
  if (isStatement(whole)) alone = await readPdf(whole, files, options);
  else {
    try {
      return await FORMAT.read(names, files, options, sections);
    } catch (error) {
      // An exported statement has holdings of its own, and takes a Schedule D as its PDF would.
      if (!(error instanceof InputError) || error.faults.some(({ code }) => code !== 'UNUSED_FILE')) throw error;
      alone = await FORMAT.read(whole, files, { asOf: options.asOf, issuers: options.issuers });
      if (!hasTotals(alone.filing)) throw error;
    }
  }
  if (!tables.length) return alone;
  const joined = await withFiles(alone.filing, tables, files, options);
  return { ...joined, file: whole, warnings: [...alone.warnings, ...joined.warnings] };
}

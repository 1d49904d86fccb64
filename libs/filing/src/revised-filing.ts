import { Book } from '@ballast/book';
import { InputError, type Notice, yearOf } from '@ballast/core';
import { checkFiling } from './check-filing';
import { DocumentReader } from './document-reader';
import { SentFiles } from './files';
import type { Format, SharedFiling } from './filing.schema';

/** A filing's parts after a change. */
export interface Revision {
  /** All but the holdings. */
  readonly sections: Record<string, unknown>;
  /** The holdings that it had, under the overlay of any sales and downgrades. */
  readonly held?: Book;
  readonly bought: readonly object[];
}

export async function revisedFiling(
  { schema, models }: Format,
  before: SharedFiling,
  { sections, held, bought }: Revision,
): Promise<{ filing: SharedFiling; warnings: Notice[] }> {
  const warnings: Notice[] = [];
  const document = { file: '', content: { ...sections, holdings: bought }, lineOf: () => 0 };
  const reader = new DocumentReader(
    document,
    { files: new SentFiles([]), firstYear: yearOf(String(sections.asOf)) },
    warnings,
  );
  const placed = (before: number): void => {
    try {
      reader.faults.throwIfAny();
    } catch (error) {
      const asPurchase = (whole: string, at: string): string =>
        Number(at) >= before ? `buy.${Number(at) - before}` : whole;
      throw new InputError(
        (error as InputError).faults.map(({ code, message, remedy, column }) => ({
          code,
          message,
          remedy,
          column: column?.replace(/^holdings\.(\d+)/, asPurchase),
        })),
      );
    }
  };

  const { amountsIn, asOf = '', holdings, ...content } = await reader.read(schema);
  const added = holdings?.toRecords() ?? [];
  added.forEach((holding, at) => {
    if (!reader.faults.any && (holding.carryingValue ?? holding.par ?? holding.marketValue) === undefined)
      reader.fault(['holdings', at, 'carryingValue'], 'MISSING_VALUE', 'A purchase needs an amount.');
  });
  placed(0);
  const filing = {
    ...content,
    asOf,
    holdings: held || added.length ? (held ?? Book.of([])).withPurchases(added) : undefined,
  };
  checkFiling(filing, models, reader, before);
  placed(held?.length ?? 0);
  return { filing, warnings };
}

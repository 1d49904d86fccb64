import type { StatedHolding } from '@ballast/book';
import { InputError, type Notice, yearOf } from '@ballast/core';
import { checkFiling } from './check-filing';
import { DocumentReader } from './document-reader';
import { SentFiles } from './files';
import type { Format, SharedFiling } from './filing.schema';

export async function revisedFiling(
  { schema, models }: Format,
  sections: Record<string, unknown>,
  held: readonly StatedHolding[] | undefined,
  bought: readonly object[],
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

  const { amountsIn, asOf = '', holdings: added = [], ...content } = await reader.read(schema);
  added.forEach((holding, at) => {
    if (!reader.faults.any && (holding.carryingValue ?? holding.par ?? holding.marketValue) === undefined)
      reader.fault(['holdings', at, 'carryingValue'], 'MISSING_VALUE', 'A purchase needs an amount.');
  });
  placed(0);
  const filing = {
    ...content,
    asOf,
    holdings: held || added.length ? [...(held ?? []), ...added] : undefined,
  };
  checkFiling(filing, models, reader);
  placed(held?.length ?? 0);
  return { filing, warnings };
}

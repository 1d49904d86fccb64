import { Book, type SplitBook, type StatedHolding } from '@ballast/book';
import type { Decimal, Notice } from '@ballast/core';
import { asksFor, FilingFormat, type FilingOf, type ReadingOf, type Revision, sectionOf } from '@ballast/filing';
import type { FromHistory } from './history-inputs';
import { LISTED, type ListedModel, MODELS } from './model-list';
import { pricingModel } from './models';

/** A filing once read: its tables inline, its amounts in dollars, each value in one spelling. It can be written as JSON. */
export type Filing = FilingOf<ListedModel> & {
  readonly fromHistory?: FromHistory;
  /** Under a stress, what the models see in place of the holdings. It is never stored. */
  readonly stressedHoldings?: SplitBook;
};

export type Reading = ReadingOf<Filing>;

/** A filing as JSON gives it back, with its holdings in a list. */
export type ListedFiling = Omit<Filing, 'holdings' | 'stressedHoldings'> & {
  readonly holdings?: readonly StatedHolding[];
};

export const listed = ({ holdings, ...rest }: Filing): ListedFiling => ({
  ...rest,
  ...(holdings && { holdings: holdings.toJSON() }),
});

export const inColumns = ({ holdings, ...rest }: ListedFiling | Filing): Filing => ({
  ...rest,
  ...(holdings && { holdings: Book.of(holdings) }),
});

export const FORMAT = new FilingFormat(LISTED);

/** Checks a filing that was changed in memory, as a file would be. It keeps what rate history supplied. */
export async function revisedFiling(
  before: Filing,
  { sections: { fromHistory, ...sections }, held, bought }: Revision,
): Promise<{ filing: Filing; warnings: Notice[] }> {
  const { filing, warnings } = await FORMAT.revise(before, { sections, held, bought });
  return { filing: { ...filing, fromHistory: fromHistory as FromHistory | undefined }, warnings };
}

/** The filing after a loss has come out of each model's capital. */
export function withLoss(filing: Filing, loss: Decimal): Filing {
  const sections = MODELS.flatMap((model) => {
    const input = sectionOf(filing, model);
    return input && model.withLoss && !loss.isZero() ? [[model.key, model.withLoss(input, loss)] as const] : [];
  });
  return { ...filing, ...Object.fromEntries(sections) };
}

/** The JSON Schema of a filing as people write it, for editors and validators. */
export const filingJsonSchema = (): object => FORMAT.jsonSchema();

/** With a section for each model that rate history brought in. The filing itself stays as it was written. */
export const withImpliedModels = (filing: Filing): Filing => ({
  ...Object.fromEntries(filing.fromHistory?.models?.map((key) => [key, {}]) ?? []),
  ...filing,
});

export const isPriced = (filing: Filing): boolean => asksFor(withImpliedModels(filing), pricingModel);

/** The segments that a model of their own assesses, such as FPC books and closed blocks. */
export const modeledSegments = (filing: Filing): string[] =>
  MODELS.flatMap((model) => {
    const input = sectionOf(filing, model);
    return input === undefined ? [] : (model.segments?.(input) ?? []);
  });

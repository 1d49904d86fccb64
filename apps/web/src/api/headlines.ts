import { useAnswer } from './client';
import { type NamedFragment, SessionDocument } from './generated';

/** The models' headline figures. No view is shown before the session has loaded. */
export function useHeadlines(): Record<'summary' | 'overview' | 'denominators', readonly NamedFragment[]> {
  return useAnswer(SessionDocument, {}).data ?? { summary: [], overview: [], denominators: [] };
}

/** The keys of those that can be charted and subtracted. */
export const numericKeys = (headlines: readonly NamedFragment[]): string[] =>
  headlines.filter(({ unit }) => unit !== 'GRADE').map(({ key }) => key);

import { useQuery } from '@tanstack/react-query';
import { type Whose } from '../address';
import { ask } from '../api/client';
import { FiguresDocument, type LineFragment } from '../api/generated';

/** One model's figures in one filing. */
export const useFigures = (whose: Whose, model: string) =>
  useQuery({
    queryKey: ['figures', whose, model],
    queryFn: async ({ signal }) => {
      const figures: LineFragment[] = [];
      let after: string | null | undefined;
      do {
        const { company } = await ask(FiguresDocument, { ...whose, prefix: `${model}.`, after }, signal);
        const page = company?.filing?.capital.figures;
        figures.push(...(page?.nodes ?? []));
        after = page?.pageInfo.hasNextPage ? page.pageInfo.endCursor : undefined;
      } while (after);
      return figures;
    },
  });

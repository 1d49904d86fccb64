import { useQuery } from '@tanstack/react-query';
import { type Whose } from '../address';
import { ask } from '../api/client';
import { FiguresDocument, type ValueFragment } from '../api/generated';

/** One model's figures of one filing. */
export class Figures {
  private readonly byKey: ReadonlyMap<string, ValueFragment>;

  constructor(
    readonly all: readonly ValueFragment[],
    readonly whose: Whose,
  ) {
    this.byKey = new Map(all.map((figure) => [figure.key, figure]));
  }

  get(key: string): ValueFragment | undefined {
    return this.byKey.get(key);
  }
}

export const useFigures = (whose: Whose, model: string) =>
  useQuery({
    queryKey: ['figures', whose, model],
    queryFn: async ({ signal }) => {
      const all: ValueFragment[] = [];
      let after: string | null | undefined;
      do {
        const page = (await ask(FiguresDocument, { ...whose, prefix: `${model}.`, after }, signal)).company?.filing
          ?.capital.figures;
        all.push(...(page?.nodes ?? []));
        after = page?.pageInfo.hasNextPage ? page.pageInfo.endCursor : undefined;
      } while (after);
      return new Figures(all, whose);
    },
  });

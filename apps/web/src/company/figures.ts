import { useQuery } from '@tanstack/react-query';
import { derivationAddress, type Whose } from '../address';
import { ask } from '../api/client';
import { FiguresDocument, type ValueFragment } from '../api/generated';
import type { Bar } from '../charts/bars';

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

  /** For drawing only. NaN if there is no value. */
  number(key: string): number {
    return Number(this.get(key)?.value ?? NaN);
  }

  href(key: string): string {
    return derivationAddress(key, this.whose);
  }

  /** The figures whose keys match, each with what the pattern captured. */
  matching(pattern: RegExp): { key: string; parts: string[] }[] {
    return this.all.flatMap(({ key }) => {
      const match = pattern.exec(key);
      return match ? { key, parts: match.slice(1) } : [];
    });
  }

  /** A bar, unless the figure is nothing or has no value. */
  bar(key: string, label: string, { sign = 1, isTotal = false } = {}): Bar[] {
    return this.number(key) ? [{ label, value: sign * this.number(key), href: this.href(key), isTotal }] : [];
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

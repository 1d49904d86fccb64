import { type AssetClass, type GraphNode, isBond, words } from '@ballast/core';

export interface Group {
  readonly id: string;
  readonly label: string;
}

const BONDS: Group = { id: 'holdings.bonds', label: 'Bonds' };
const SEVERAL: Group = { id: 'holdings', label: 'Holdings, as they are grouped for a charge' };

export function familyOf(assetClass: AssetClass): Group {
  if (isBond(assetClass)) return BONDS;
  if (/mortgage/i.test(assetClass)) return { id: 'holdings.mortgages', label: 'Mortgages' };
  if (/stock/i.test(assetClass)) return { id: 'holdings.stock', label: 'Stock' };
  if (/realEstate|homeOffice|lihtc/i.test(assetClass)) return { id: 'holdings.realEstate', label: 'Real estate' };
  return { id: 'holdings.other', label: 'Other holdings' };
}

export const titled = (name: string): string =>
  words(name)
    .replace(/^ba /, 'Schedule BA ')
    .replace(/\b(c?mbs|abs|clo|fhlb|lihtc|otc)\b/g, (short) => short.toUpperCase())
    .replace(/^./, (letter) => letter.toUpperCase());

const MODELS: Readonly<Record<string, string>> = {
  naic: 'NAIC',
  spLife: 'S&P life',
  fpc: 'FPC',
  convexity: 'Convexity',
  closedBlock: 'Closed block',
};

/** The steps of an input's path, without the positions of rows. */
const stepsOf = (origin: string): string[] =>
  origin
    .split('.')
    .slice(1)
    .filter((step) => !/^\d+$/.test(step));

/** The part of the filing that a leaf comes from. Factors and constants come from none. */
export function groupOf({ operation, origin, selection }: GraphNode): Group | undefined {
  if (selection) {
    const families = selection.anyOf.flatMap(
      ({ assetClass }) => assetClass?.map((name) => (name ? familyOf(name) : SEVERAL)) ?? SEVERAL,
    );
    return families.every(({ id }) => id === families[0]?.id) ? (families[0] ?? SEVERAL) : SEVERAL;
  }
  if (operation === 'estimate') return { id: 'estimates', label: 'Ballast’s estimates' };
  if (operation !== 'input' || !origin) return undefined;
  if (origin === 'filing.naic.bondIssuers') return BONDS;
  const [root = '', ...rest] = stepsOf(origin);
  const model = MODELS[root];
  if (!model) return { id: root, label: titled(root) };
  const steps = rest.slice(0, root === 'fpc' || root === 'closedBlock' || rest[0] === 'reported' ? 2 : 1);
  return {
    id: [root, ...steps].join('.'),
    label: `${model}: ${steps
      .filter((step) => step !== 'books' && step !== 'blocks')
      .map(words)
      .join(' ')}`,
  };
}

import { type AssetClass, type StatedHolding, summary } from '@ballast/book';
import type { Notice } from '@ballast/core';

/** The holdings whose own rows contradict their labels, or put them in doubt. */
export type Doubts = Readonly<Record<'mislabeled' | 'outlasting' | 'shortTerm' | 'preferred', StatedHolding[]>>;

const STOCKS: readonly AssetClass[] = ['preferredStock', 'commonStock', 'privateCommonStock'];
const OVERRIDE = 'An "assetClass" column overrides this.';

export function classWarnings(
  holdings: readonly StatedHolding[],
  namedStocks: readonly StatedHolding[],
  doubts: Doubts,
): Notice[] {
  return [
    ...summary(
      'LABEL_NOT_USED',
      doubts.mislabeled,
      'labeled Treasury, real estate or common stock, but their names, CUSIPs or ratings show other bonds. The label was not used.',
    ),
    ...summary(
      'LABEL_NOT_USED',
      doubts.outlasting,
      'labeled cash or short-term, but due in more than a year. They were read as long-term.',
    ),
    ...summary(
      'LABEL_IN_DOUBT',
      doubts.shortTerm,
      `read as short-term because they are labeled cash, though no maturity confirms it. A "term" column overrides this.`,
    ),
    ...summary(
      'LABEL_IN_DOUBT',
      doubts.preferred,
      `read as preferred stock, as labeled, though their CUSIPs are numbered like those of bonds. ${OVERRIDE}`,
    ),
    ...summary('CLASS_FROM_NAME', namedStocks, `classed by name as stock. ${OVERRIDE}`),
    ...summary(
      'AFFILIATED_STOCK',
      holdings.filter(({ affiliated, assetClass }) => affiliated && STOCKS.includes(assetClass ?? 'bond')),
      'the stock of affiliates, which NAIC RBC here charges as if unaffiliated. Leave these rows out, and give them under naic.affiliates.',
    ),
  ];
}

import { ASSET_CLASSES, type AssetClass } from '@ballast/book';
import { difference, line, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { amountAt, isGiven } from '../inputs';
import { filingPath } from '../schema/paths';
import { ROUNDING, signedDollars } from '../statement-amounts';
import { listedAffiliates } from './affiliated-holdings';

const SOURCE = 'Annual statement, Assets line 12';
const DERIVATIVES: readonly AssetClass[] = ['clearedDerivative', 'otcDerivative'];

/** What the holdings leave unexplained of the statement's invested assets. */
export function tieOutSection(context: Context) {
  if (!isGiven(context, 'statement.investedAssets')) return undefined;
  const { naic, portfolio, warn } = context;
  const hasDerivatives = isGiven(context, 'statement.derivatives');
  const classes = ASSET_CLASSES.filter(
    (name) => name !== 'reinsuranceRecoverable' && !(hasDerivatives && DERIVATIVES.includes(name)),
  );
  const listed = listedAffiliates(naic, portfolio).flatMap(({ positions, carryingValue }) =>
    positions.length ? [] : carryingValue,
  );

  const stated = amountAt(context, 'statement.investedAssets', 'Invested assets');
  const investedAssets = line('Cash and invested assets in the statement', SOURCE, stated);
  const explained = {
    holdings: line(
      'Invested assets among the holdings',
      SOURCE,
      portfolio.where({ assetClass: classes }).total('Holdings'),
    ),
    affiliates: line('Affiliates that are not among the holdings', SOURCE, sum(...listed)),
    derivatives: line(
      'Derivatives in the statement',
      SOURCE,
      amountAt(context, 'statement.derivatives', 'Derivatives'),
    ),
  };
  const unexplained = line(
    'Invested assets that the filing leaves unexplained',
    SOURCE,
    difference(investedAssets, ...Object.values(explained)),
  );

  const gap = unexplained.value;
  if (gap?.abs().gt(ROUNDING))
    warn({
      code: 'DOES_NOT_TIE',
      message: gap.gt(0)
        ? `${signedDollars(gap)} of the statement’s invested assets are not among the holdings, and have no charge${naic.entered ? ' unless an entered total covers them' : ''}.`
        : `The holdings are ${signedDollars(gap.abs())} more than the statement’s invested assets. Some may be counted twice, or not be admitted.`,
      column: filingPath('statement.investedAssets'),
    });
  return section({ name: 'NaicTieOut', isOptional: true }, 'Tie-out, if the filing states invested assets', {
    investedAssets,
    ...explained,
    unexplained,
  });
}

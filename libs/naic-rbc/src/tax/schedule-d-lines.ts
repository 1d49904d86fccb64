import { difference, sum } from '@ballast/core';
import type { BondLines } from '../pages/lr002-bonds';
import type { CommonStockLines } from '../pages/lr005-stock';
import type { Risks } from '../risk-pages';
import { byClass, deducted, from, type TaxLine, taxLine, withModcoLines } from './tax-line';

const LONG_TERM = { naic1: '001', naic2: '002', naic3: '003', naic4: '004', naic5: '005', naic6: '006' } as const;
const SHORT_TERM = { naic1: '007', naic2: '008', naic3: '009', naic4: '010', naic5: '011', naic6: '012' } as const;
const PREFERRED = { naic1: '038', naic2: '039', naic3: '040', naic4: '041', naic5: '042', naic6: '043' } as const;

const bondCharges = ({ longTerm, shortTerm, clos, hedging }: BondLines): TaxLine[] => [
  ...byClass(LONG_TERM, 'Long-term bonds', 'bonds', longTerm, (naicClass) =>
    from('bonds', ...clos.long.ofClass(naicClass)),
  ),
  ...byClass(SHORT_TERM, 'Short-term bonds', 'bonds', shortTerm, (naicClass) =>
    from('bonds', ...clos.short.ofClass(naicClass)),
  ),
  deducted(taxLine('013', 'Hedges of NAIC 1 to 5 bonds', from('bonds', hedging.naic1To5))),
  deducted(taxLine('014', 'Hedges of NAIC 6 bonds', from('bonds', hedging.naic6))),
];

export const bondLines = ({ pages: { bonds, collateral }, withModco }: Risks): TaxLine[] => [
  ...withModcoLines({ ceded: '015', assumed: '016' }, 'Bonds', 'bonds', withModco.bonds, bondCharges),
  ...byClass(LONG_TERM, 'Collateral bonds', 'collateral', collateral.bonds),
  taxLine('017', 'Non-exempt US agency bonds', from('bonds', bonds.agency)),
  taxLine(
    '018',
    'Bond size factor',
    from('bonds', difference(sum(bonds.afterSizeFactor, bonds.cloRbc), bonds.beforeSizeFactor)),
  ),
];

export const preferredStockLines = ({ pages: { collateral }, withModco }: Risks): TaxLine[] => [
  ...withModcoLines(
    { ceded: '044', assumed: '045' },
    'Preferred stock',
    'preferredStock',
    withModco.preferredStock,
    ({ ladder }) => byClass(PREFERRED, 'Preferred stock', 'preferredStock', ladder),
  ),
  ...byClass(PREFERRED, 'Collateral preferred stock', 'collateral', collateral.preferredStock),
];

const commonStockCharges = ({ beforeAdjustments, hedgingCredit }: CommonStockLines): TaxLine[] => [
  taxLine('121', 'Unaffiliated common stock', from('commonStock', beforeAdjustments)),
  deducted(taxLine('122', 'Hedges of common stock', from('commonStock', hedgingCredit))),
];

export const commonStockLines = ({ pages: { collateral }, withModco }: Risks): TaxLine[] => [
  ...withModcoLines(
    { ceded: '123', assumed: '124' },
    'Common stock',
    'commonStock',
    withModco.commonStock,
    commonStockCharges,
  ),
  taxLine('121', 'Collateral common stock', from('collateral', collateral.commonStock, collateral.privateCommonStock)),
];

import { difference, type Figure, sum } from '@ballast/core';
import type { Side } from '../modco/basis';
import type { Risks } from '../risk-pages';
import { byClass, from, type TaxLine, taxLine, withModcoLines } from './tax-line';

const PAGE = 'otherLongTermAssets';
const BONDS = { naic1: '063', naic2: '064', naic3: '065', naic4: '066', naic5: '067', naic6: '068' } as const;
const PREFERRED = { naic1: '071', naic2: '072', naic3: '073', naic4: '074', naic5: '075', naic6: '076' } as const;

type OtherLines = Risks['withModco'][typeof PAGE]['others']['own'];

const chargesInC1o = ({ members, residualsInC1o }: OtherLines): TaxLine[] => [
  taxLine('079', 'Rated surplus notes', from(PAGE, members.surplusNotes.total)),
  taxLine('080', 'Rated capital notes', from(PAGE, members.capitalNotes.total)),
  taxLine('081', 'Schedule BA affiliated common stock in C-1o', from(PAGE, members.affiliatedInsurerStock)),
  taxLine('082', 'Collateral loans', from(PAGE, members.collateralLoans)),
  taxLine('083', 'Other Schedule BA assets', from(PAGE, residualsInC1o, members.other)),
];

const chargesInC1cs = ({ members }: OtherLines): TaxLine[] => [
  taxLine(
    '125',
    'Schedule BA unaffiliated common stock, and residual tranches in C-1cs',
    from(PAGE, members.commonStock, members.residualsInC1cs),
  ),
  taxLine('126', 'Schedule BA affiliated common stock in C-1cs', from(PAGE, members.affiliatedStock)),
  taxLine('128', 'Working capital finance notes, NAIC 1', from(PAGE, members.workingCapitalNotes1)),
  taxLine('129', 'Working capital finance notes, NAIC 2', from(PAGE, members.workingCapitalNotes2)),
];

const rbcInC1cs = (lines: OtherLines): Figure =>
  sum(...chargesInC1cs(lines).flatMap(({ amounts }) => amounts.map(({ amount }) => amount)));

/** LR008 has charges in two components. Modco on those in C-1cs joins that on common stock. */
export function scheduleBaLines({ pages: { collateral }, withModco }: Risks): Record<'c1o' | 'c1cs', TaxLine[]> {
  const { bonds, preferredStock, others } = withModco[PAGE];
  const inC1cs = {
    ceded: others.transfers.ceded.partOf(rbcInC1cs),
    assumed: others.transfers.assumed.partOf(rbcInC1cs),
  };
  const inC1o = (side: Side): Figure => difference(others.transfers[side].total, inC1cs[side]);
  return {
    c1o: [
      ...withModcoLines({ ceded: '069', assumed: '070' }, 'Schedule BA bonds', PAGE, bonds, ({ ladder }) =>
        byClass(BONDS, 'Schedule BA bonds', PAGE, ladder),
      ),
      ...withModcoLines(
        { ceded: '077', assumed: '078' },
        'Schedule BA preferred stock',
        PAGE,
        preferredStock,
        ({ ladder }) => byClass(PREFERRED, 'Schedule BA preferred stock', PAGE, ladder),
      ),
      ...withModcoLines(
        { ceded: '084', assumed: '085' },
        'Other Schedule BA assets',
        PAGE,
        others,
        chargesInC1o,
        inC1o,
      ),
      taxLine('083', 'Other collateral', from('collateral', collateral.scheduleBa, collateral.other)),
    ],
    c1cs: withModcoLines(
      { ceded: '123', assumed: '124' },
      'Schedule BA stock',
      PAGE,
      others,
      chargesInC1cs,
      (side) => inC1cs[side],
    ),
  };
}

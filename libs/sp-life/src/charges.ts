import { type Criteria, meets } from '@ballast/book';
import { atLeastZero, difference, type Figure, line, NONE, product, quotient, section, sum } from '@ballast/core';
import type { BookConcentration } from '@ballast/credit';
import { concentration, type Issuers, largeIssuers } from './concentration';
import { cite, inputsOf, TABLE_4 } from './context';
import { type LiabilityRisk, riskOf } from './liability-kinds';
import { liabilityRisk } from './liability-risk';
import type { LifeModel } from './life-model';
import type { Lot } from './lots';
import { multipleAt, THE_RATIO } from './ratio';

/** Another model's charge on a segment, in place of this one's. */
export interface Replacement {
  readonly model: 'fpc' | 'closedBlock';
  readonly segment: string;
  readonly label: string;
  /** The assets that it takes over. All of the segment's by default. */
  readonly holdings?: Criteria;
  readonly risks: readonly LiabilityRisk[];
  /** The part that joins C-1, which is the same at every level. */
  readonly assetCharge: Figure;
  /** The rest, as measured at the target rating. */
  readonly otherCharge?: Figure;
}

/** Which of the other models apply. */
export interface Choice {
  readonly replacements: readonly Replacement[];
  readonly hasConvexity: boolean;
  /** The zero timing charges of the closed blocks that fail their test. */
  readonly failedBlocks: readonly Figure[];
  /** The FPC model's concentration across some books, which belongs to no one of them. */
  readonly bookConcentration?: BookConcentration;
}

const takes = ({ segment, holdings = {} }: Replacement, lot: Lot): boolean =>
  lot.segment === segment && meets(lot.like, holdings);

function assetRiskPage(model: LifeModel, onTable4: Figure, concentrated: Figure, ofOtherModels: readonly Figure[]) {
  const { investedAssets, sizeFactor } = model;
  const afterSizeFactor = line('Charges with the size factor', TABLE_4, product(onTable4, sizeFactor));
  const lossReserves = line(
    'Loss reserves already held',
    cite('asset risks'),
    inputsOf(model.context).input('lossReserves', 'Loss reserves'),
  );
  const otherModels = line('FPC credit risk and closed blocks’ timing risk', THE_RATIO, sum(...ofOtherModels));
  const adjustments = model.adjustments.to('c1');
  const own = atLeastZero(difference(sum(afterSizeFactor, concentrated), lossReserves));
  return section('SpLifeAssetRisk', 'C-1 asset risk', {
    beforeSizeFactor: onTable4,
    investedAssets,
    sizeFactor,
    afterSizeFactor,
    concentration: concentrated,
    lossReserves,
    otherModels,
    adjustments,
    total: line('C-1 asset risk', TABLE_4, sum(own, otherModels, adjustments)),
  });
}

/**
 * C-1 to C-4 under one choice of the other models. `known` saves searching the holdings again: a choice with fewer
 * books has no large issuer that one with more did not find.
 */
export function chargesOf(model: LifeModel, choice: Choice, known?: Issuers) {
  const { context, affiliates, factors, sizeFactor } = model;
  const { replacements, hasConvexity, bookConcentration: inBooks, failedBlocks } = choice;
  const capital = model.capital.total;
  const books = replacements.filter((replacement) => replacement.model === 'fpc');
  const fpcConcentration = inBooks?.total ?? NONE;

  const lots = model.lots.filter((lot) => !replacements.some((replacement) => takes(replacement, lot)));
  const issuers = known ?? largeIssuers(context, model.lots, capital, inBooks);
  const { pages, withoutFactor, total: onTable4 } = model.table4(lots, { isCompany: true, hasConvexity });
  const concentrated = concentration(context, { issuers, lots, books: inBooks, factors, sizeFactor, capital });
  const c1 = assetRiskPage(model, onTable4, concentrated.total, [
    ...replacements.map(({ assetCharge }) => assetCharge),
    ...failedBlocks,
    fpcConcentration,
  ]);

  const kept = model.liabilities.filter(
    (row) => !replacements.some(({ segment, risks }) => row.segment === segment && risks.includes(riskOf(row.kind))),
  );
  const { c2, c3, c4 } = liabilityRisk(context, kept, model.adjustments.to);
  const atTarget = sum(...replacements.flatMap(({ otherCharge }) => otherCharge ?? []));
  const fpcRisk = line(
    'FPC market, operations and other risks, restated at BBB',
    THE_RATIO,
    books.length ? quotient(atTarget, multipleAt(context, context.target)) : atTarget,
  );
  return {
    pages: { ...pages, affiliates, concentration: concentrated, c1, c2, c3, c4 },
    lots,
    issuers,
    withoutFactor,
    fpcConcentration,
    fpcRisk,
    assetRisk: c1.total,
    liabilityRisk: line(
      'C-2, C-3 and C-4, with the FPC books’ other risks',
      THE_RATIO,
      sum(c2.total, c3.total, c4.total, fpcRisk),
    ),
  };
}

export type Charges = ReturnType<typeof chargesOf>;

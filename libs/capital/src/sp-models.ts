import { closedBlocks } from '@ballast/closed-block';
import { convexityCharges } from '@ballast/convexity';
import { difference, input, missing, type ModelContext, type Portfolio } from '@ballast/core';
import { DefaultFactors, deviationsFor } from '@ballast/credit';
import type { Filing } from '@ballast/filing';
import { FPC_HOLDINGS, fpcModel } from '@ballast/fpc';
import { companyView, lifeModel, multipleAt, type Replacement, traditionalBook } from '@ballast/sp-life';
import { curveOf, treasury5YearOf } from './market-inputs';
import type { Fed } from './pricing/feed-models';
import { convexityCover } from './pricing/plan';
import { unpricedCharge } from './pricing/unpriced-charge';
import { modelledSegments } from './segments';

/** S&P's four models as one: the life model, with the others' charges in place of its own where they apply. */
export function spModels(filing: Filing, atRisk: Portfolio, context: ModelContext, fed?: Fed) {
  const { spLife = {}, convexity, fpc, closedBlock, targetRating, fromHistory } = filing;
  const { rules } = context;
  const { inConvexity, inOptionTest } = fed ?? {};
  const cover = convexityCover(filing);
  const lifeContext = { ...context, spLife, portfolio: atRisk };
  const fundingOf = (at: number, { id, liabilities }: { id: string; liabilities?: string }) => ({
    segment: id,
    amount:
      liabilities === undefined
        ? undefined
        : input(`Book ${id}: funding liabilities`, `fpc.books.${at}.liabilities`, liabilities),
  });

  const convex =
    convexity &&
    convexityCharges({
      ...context,
      convexity,
      portfolio: atRisk,
      curve: curveOf(filing),
      estimatedShifts: fromHistory?.shifts,
      isLeftOut:
        inConvexity &&
        ((holding, kind) =>
          cover.kinds.some((name) => name === kind) && cover.hasSegment(holding.segment) && !inConvexity.has(holding)),
    });
  const life =
    (filing.spLife ?? closedBlock) &&
    lifeModel({
      ...lifeContext,
      isUntested: inOptionTest && ((holding) => !inOptionTest.has(holding)),
      target: targetRating ?? 'BBB',
      segments: modelledSegments(filing),
      books: fpc?.books.map((book, at) => fundingOf(at, book)) ?? [],
      // The ratio is defined at BBB, and the convexity model measures that level itself.
      convexity:
        convex && convexity.scenarios
          ? {
              charge: convex.bbb.charge,
              assets: inConvexity ? undefined : convex.marketValue,
              kinds: cover.kinds,
              segments: convexity.covers?.segments ?? [],
            }
          : undefined,
    });

  const deviations = deviationsFor(rules, targetRating);
  const books =
    fpc &&
    fpcModel({
      ...context,
      fpc,
      portfolio: atRisk,
      deviations,
      defaults: new DefaultFactors(rules, deviations, treasury5YearOf(filing), filing.credit?.defaultTable),
      estimates: fromHistory?.books,
      capital: spLife.capital && life?.capital.total,
      unpricedCharge: ({ id }) => (fed?.books.has(id) ? unpricedCharge(id, fed, lifeContext, targetRating) : undefined),
      traditional: (book, at, held) => traditionalBook(lifeContext, held, fundingOf(at, book), targetRating),
    });
  const blocks =
    closedBlock &&
    life &&
    closedBlocks({
      ...context,
      closedBlock,
      portfolio: atRisk,
      lifeChargeOf: life.assetRiskOf,
      multiple: targetRating
        ? multipleAt(context, targetRating)
        : missing('Multiple', 'The filing has no targetRating.', 'factor'),
    });

  if (
    !filing.spLife &&
    life?.sizeFactor.value?.gt(1) &&
    closedBlock?.blocks.some(({ assetRiskCharge }) => !assetRiskCharge)
  )
    context.warn({
      code: 'CROSS_CHECK',
      message: `The closed block’s asset risk has a size factor of ${life.sizeFactor.value.toFixed(2)}, as if the holdings were the whole company’s. If not, give spLife.investedAssets.`,
    });

  const replacements: Replacement[] = [
    // Insurance risk is outside the FPC model, so a book keeps its C-2.
    ...(books?.books ?? []).map(({ id, label, section: book }) => ({
      model: 'fpc' as const,
      segment: id,
      label,
      holdings: FPC_HOLDINGS,
      risks: ['c3', 'c4'] as const,
      assetCharge: book.creditRisk,
      otherCharge: difference(book.total, book.creditRisk),
    })),
    // C-4 is the life model's operational risk, which a block keeps.
    ...(blocks?.relieved ?? []).map(({ id, label, section: block }) => ({
      model: 'closedBlock' as const,
      segment: id,
      label,
      risks: ['c2', 'c3'] as const,
      assetCharge: block.timingCharge,
    })),
  ];
  return {
    convexity: convex,
    fpc: books?.section,
    closedBlock: blocks?.section,
    spLife:
      filing.spLife &&
      life &&
      companyView(life, { replacements, concentrationOf: books?.concentrationOf, failedBlocks: blocks?.failed ?? [] }),
  };
}

import type { RunContext } from '@ballast/book';
import { closedBlockModel } from '@ballast/closed-block';
import { convexityModel } from '@ballast/convexity';
import { difference, type Figure, input, missing } from '@ballast/core';
import { type Book, FPC_HOLDINGS, fpcModel } from '@ballast/fpc';
import {
  type LifeModel,
  lifeModel,
  multipleAt,
  type Replacement,
  spLifeModel,
  traditionalBook,
} from '@ballast/sp-life';
import { type Filing, modeledSegments } from '../filing';
import { curveOf, treasury5YearOf } from './market-inputs';
import type { Fed } from './pricing/feed-models';
import { convexityCover } from './pricing/plan';
import { unpricedCharge } from './pricing/unpriced-charge';

type Context = RunContext & { readonly computedAvr?: Figure; readonly retainedShare?: Figure };

type Output<M extends { run(...args: never[]): unknown }> = ReturnType<M['run']> | undefined;

const lifeContextOf = ({ spLife = {} }: Filing, context: Context) => ({
  ...context,
  spLife,
  portfolio: context.holdings,
});

const fundingOf = ({ id, liabilities }: Book, at: number) => ({
  segment: id,
  amount:
    liabilities === undefined
      ? undefined
      : input(`Book ${id}: funding liabilities`, `fpc.books.${at}.liabilities`, liabilities),
});

function runConvexity(filing: Filing, context: Context, fed?: Fed): Output<typeof convexityModel> {
  if (!filing.convexity) return undefined;
  return convexityModel.run(context, filing.convexity, {
    curve: curveOf(filing),
    retainedShare: context.retainedShare,
    estimatedShifts: filing.fromHistory?.shifts,
    valued: fed?.inConvexity,
  });
}

/** A closed block needs this even where the filing does not ask for the life model. */
function lifeFirstStage(
  filing: Filing,
  context: Context,
  convexity: Output<typeof convexityModel>,
  fed?: Fed,
): LifeModel | undefined {
  if (!filing.spLife && !filing.closedBlock) return undefined;
  return lifeModel({
    ...lifeContextOf(filing, context),
    priced: fed?.forLifeModel,
    target: filing.targetRating ?? 'BBB',
    segments: modeledSegments(filing),
    books: filing.fpc?.books.map(fundingOf) ?? [],
    // The ratio is defined at BBB, and the convexity model measures that level itself.
    convexity:
      convexity && filing.convexity?.scenarios
        ? {
            charge: convexity.chargeAtBbb,
            assets: fed?.inConvexity ? undefined : convexity.marketValue,
            kinds: convexityCover(filing).kinds,
            segments: filing.convexity.covers?.segments ?? [],
          }
        : undefined,
  });
}

function runFpc(filing: Filing, context: RunContext, life?: LifeModel, fed?: Fed): Output<typeof fpcModel> {
  const { fpc, targetRating } = filing;
  if (!fpc) return undefined;
  const lifeContext = lifeContextOf(filing, context);
  const traditional = fpc.books.map((book, at) => {
    const held = context.holdings.where({ segment: [book.id] }).where(FPC_HOLDINGS);
    return [book.id, traditionalBook(lifeContext, held, fundingOf(book, at), targetRating)] as const;
  });
  return fpcModel.run(context, fpc, {
    treasury5Year: treasury5YearOf(filing),
    credit: filing.credit,
    estimates: filing.fromHistory?.books,
    capital: filing.spLife?.capital && life?.capital.total,
    traditional: new Map(traditional),
    unpricedCharges:
      fed && new Map([...fed.books].map((id) => [id, unpricedCharge(id, fed, lifeContext, targetRating)])),
  });
}

function runClosedBlocks(filing: Filing, context: RunContext, life?: LifeModel): Output<typeof closedBlockModel> {
  const { closedBlock, targetRating } = filing;
  if (!closedBlock || !life) return undefined;
  const unstated = closedBlock.blocks.filter(({ assetRiskCharge }) => assetRiskCharge === undefined);
  const blocks = closedBlockModel.run(context, closedBlock, {
    lifeCharges: new Map(unstated.map(({ id }) => [id, life.assetRiskOf(id)])),
    multiple: targetRating
      ? multipleAt(context, targetRating)
      : missing('Multiple', 'The filing has no targetRating.', 'factor'),
  });
  if (!filing.spLife && unstated.length && life.sizeFactor.value?.gt(1))
    context.warn({
      code: 'CROSS_CHECK',
      message: `The closed block’s asset risk has a size factor of ${life.sizeFactor.value.toFixed(2)}, as if the holdings were the whole company’s. If not, give spLife.investedAssets.`,
    });
  return blocks;
}

function replacementsOf(fpc: Output<typeof fpcModel>, blocks: Output<typeof closedBlockModel>): Replacement[] {
  // Insurance risk is outside the FPC model, so a book keeps its C-2.
  const byBooks = (fpc?.books ?? []).map(({ id, label, creditRisk, total }): Replacement => ({
    model: 'fpc',
    segment: id,
    label,
    holdings: FPC_HOLDINGS,
    risks: ['c3', 'c4'],
    assetCharge: creditRisk,
    otherCharge: difference(total, creditRisk),
  }));
  // C-4 is the life model's operational risk, which a block keeps.
  const byBlocks = (blocks?.relieved ?? []).map(({ id, label, timingCharge }): Replacement => ({
    model: 'closedBlock',
    segment: id,
    label,
    risks: ['c2', 'c3'],
    assetCharge: timingCharge,
  }));
  return [...byBooks, ...byBlocks];
}

function concentrationsOf({ books, concentrationOf }: NonNullable<Output<typeof fpcModel>>) {
  const ids = books.map(({ id }) => id);
  const without = ids.map((id) => [id, concentrationOf(ids.filter((other) => other !== id))] as const);
  return { all: concentrationOf(ids), without: new Map(without) };
}

/** S&P's four models as one: the life model, with the others' charges in place of its own where they apply. */
export function spModels(filing: Filing, context: Context, fed?: Fed) {
  const convexity = runConvexity(filing, context, fed);
  const firstStage = lifeFirstStage(filing, context, convexity, fed);
  const fpc = runFpc(filing, context, firstStage, fed);
  const blocks = runClosedBlocks(filing, context, firstStage);
  const life =
    filing.spLife &&
    firstStage &&
    spLifeModel.run(context, filing.spLife, {
      firstStage,
      replacements: replacementsOf(fpc, blocks),
      concentrations: fpc && concentrationsOf(fpc),
      failedBlocks: blocks?.failed ?? [],
    });
  return { convexity: convexity?.section, fpc: fpc?.section, closedBlock: blocks?.section, spLife: life?.section };
}

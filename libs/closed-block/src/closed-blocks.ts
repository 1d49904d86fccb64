import type { RunContext } from '@ballast/book';
import {
  constant,
  difference,
  type Figure,
  finding,
  ifBelow,
  input,
  line,
  max,
  missing,
  NONE,
  outOfRange,
  percentInput,
  product,
  Rows,
  section,
  sum,
} from '@ballast/core';
import type { ClosedBlockInput } from './closed-block.schema';
import { type BlockContext, cite } from './context';
import { project } from './glide-path';
import { sufficiencyTest } from './sufficiency';

const BLOCK = { name: 'ClosedBlockResult', description: 'One regulatory closed block. Its id is the block’s own.' };
const BASES = ['From the filing', 'From the life model'] as const;
const PARAGRAPH_14 = cite('¶14');

function assetRisk({ block, path, lifeCharge, multiple }: BlockContext) {
  const label = 'Asset risk charge';
  const isGiven = block.assetRiskCharge !== undefined;
  const charge = line(
    label,
    cite('¶6'),
    isGiven ? input(label, `${path}.assetRiskCharge`, block.assetRiskCharge) : lifeCharge,
  );
  const [basis, reason] = isGiven
    ? [BASES[0], 'the filing states the asset risk charge']
    : [
        BASES[1],
        'the asset risk charge is C-1 of the 2001 life model on the block’s holdings, in place of the 2010 model’s',
      ];
  // The life model's C-1 is the same at every level, so as a stress it is scaled to the target's.
  const stressLoss: Figure = isGiven ? charge : { ...product(charge, multiple), mark: 'assumption' };
  return { charge, stressLoss, basis: finding('Source of the asset risk charge', cite('¶6'), BASES, basis, reason) };
}

function timingRisk({ block, path, rules }: BlockContext, assetRiskCharge: Figure, test: Figure, isRelieved: boolean) {
  const annualDividends = line(
    'Annual dividends',
    PARAGRAPH_14,
    input('Dividends', `${path}.annualDividends`, block.annualDividends),
  );
  const grossTimingCharge = line(
    'Timing charge before reinsurance',
    PARAGRAPH_14,
    max(
      product(assetRiskCharge, rules.factor('sp.closedBlock.leastTiming')),
      difference(assetRiskCharge, product(annualDividends, rules.factor('sp.closedBlock.dividendYears'))),
    ),
  );
  const retained = difference(
    constant(1),
    percentInput('Share reinsured', `${path}.reinsuredPercent`, block.reinsuredPercent ?? '0'),
  );
  // Relief changes the life model's graph too, so the charge holds only while the test keeps its result.
  const otherwise = outOfRange('The closed block’s test has another result.');
  const timingCharge = line(
    'Timing charge, if the test is passed',
    cite('¶10 and ¶18'),
    ifBelow(
      constant(0),
      test,
      isRelieved ? otherwise : NONE,
      isRelieved ? product(grossTimingCharge, retained) : otherwise,
    ),
  );
  return { annualDividends, grossTimingCharge, timingCharge };
}

function assessBlock(context: BlockContext) {
  const { block, path, holdings, warn } = context;
  const { charge: assetRiskCharge, stressLoss, basis } = assetRisk(context);
  const projection = block.projection && project(block.projection, stressLoss, context);
  const sufficiency = sufficiencyTest(context, projection?.margin);
  const isRelieved = sufficiency.test.value?.isZero() ?? false;
  const timing = timingRisk(context, assetRiskCharge, sufficiency.test, isRelieved);
  if (!isRelieved)
    warn({
      code: 'NO_RELIEF',
      message: `Closed block ${block.id}: ${sufficiency.test.note ?? 'the test has no result, so the block’s charges stay'}.`,
      column: path,
    });
  if (!holdings.holdings.length && !holdings.absence)
    warn({ code: 'CROSS_CHECK', message: `No holding has the segment of closed block ${block.id}.`, column: path });

  const label = block.name ?? `Block ${block.id}`;
  return {
    id: block.id,
    label,
    isRelieved,
    section: section(BLOCK, label, {
      projection,
      assetRiskBasis: basis,
      assetRiskCharge,
      ...sufficiency,
      ...timing,
    }),
  };
}

export interface ClosedBlockTakes {
  /** By block, for each that states none: the life model's asset risk charge on its holdings. */
  readonly lifeCharges: ReadonlyMap<string, Figure>;
  /** The ratio that the target rating needs in the life model. */
  readonly multiple: Figure;
}

export function closedBlocks(
  context: RunContext,
  closedBlock: ClosedBlockInput,
  { lifeCharges, multiple }: ClosedBlockTakes,
) {
  const blocks = closedBlock.blocks.map((block, at) =>
    assessBlock({
      ...context,
      block,
      path: `closedBlock.blocks.${at}`,
      holdings: context.holdings.where({ segment: [block.id] }),
      lifeCharge:
        lifeCharges.get(block.id) ?? missing('Asset risk charge', `Closed block ${block.id} has no assetRiskCharge.`),
      multiple,
    }),
  );
  return {
    /** The nil timing charges of the blocks that fail, which hold only while they do. */
    failed: blocks.flatMap(({ isRelieved, section: { timingCharge } }) =>
      !isRelieved && timingCharge.value ? timingCharge : [],
    ),
    relieved: blocks
      .filter(({ isRelieved }) => isRelieved)
      .map(({ id, label, section: { timingCharge } }) => ({ id, label, timingCharge })),
    section: section('ClosedBlock', 'S&P charges for regulatory closed blocks (2013)', {
      blocks: new Rows('The blocks', blocks),
      timingCharge: line(
        'Timing charge of all the blocks that pass',
        PARAGRAPH_14,
        sum(...blocks.map((block) => block.section.timingCharge)),
      ),
    }),
  };
}

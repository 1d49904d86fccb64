import type { RunContext } from '@ballast/book';
import {
  constant,
  difference,
  type Figure,
  FilingPart,
  finding,
  ifBelow,
  line,
  max,
  missing,
  NONE,
  outOfRange,
  product,
  Rows,
  section,
  sum,
} from '@ballast/core';
import type { ClosedBlockInput } from './closed-block.schema';
import { type BlockContext, cite } from './context';
import { blockFactor } from './factors';
import { project } from './glide-path';
import { sufficiencyTest } from './sufficiency';

const BLOCK = { name: 'ClosedBlockResult', description: 'One regulatory closed block. Its id is the block’s own.' };
const BASES = ['From the filing', 'From the life model'] as const;
const PARAGRAPH_14 = cite('¶14');

function assetRisk({ block, lifeCharge, multiple }: BlockContext) {
  const label = 'Asset risk charge';
  const source = cite('¶6');
  const basis = (outcome: (typeof BASES)[number], reason: string): Figure =>
    finding('Source of the asset risk charge', source, BASES, outcome, reason);

  const stated = block.optionalInput('assetRiskCharge', label);
  const charge = line(label, source, stated ?? lifeCharge);
  if (stated)
    return { charge, stressLoss: charge, basis: basis('From the filing', 'the filing states the asset risk charge') };

  // The life model's C-1 is the same at every level, so as a stress it is scaled to the target's.
  const stressLoss: Figure = { ...product(charge, multiple), mark: 'assumption' };
  const reason =
    'the asset risk charge is C-1 of the 2001 life model on the block’s holdings, in place of the 2010 model’s';
  return { charge, stressLoss, basis: basis('From the life model', reason) };
}

function timingRisk({ block, rules }: BlockContext, assetRiskCharge: Figure, test: Figure, isRelieved: boolean) {
  const annualDividends = line('Annual dividends', PARAGRAPH_14, block.input('annualDividends', 'Dividends'));
  const grossTimingCharge = line(
    'Timing charge before reinsurance',
    PARAGRAPH_14,
    max(
      product(assetRiskCharge, blockFactor(rules, 'sp.closedBlock.leastTiming')),
      difference(assetRiskCharge, product(annualDividends, blockFactor(rules, 'sp.closedBlock.dividendYears'))),
    ),
  );
  const retained = difference(constant(1), block.percentOr('reinsuredPercent', 'Share reinsured', '0'));
  // Relief changes the life model's graph too, so the charge holds only while the test keeps its result.
  const otherwise = outOfRange('The closed block’s test has a different result.');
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
  const { holdings, warn } = context;
  const { values: block, path } = context.block;
  const { charge: assetRiskCharge, stressLoss, basis } = assetRisk(context);
  const projected = context.block.part('projection');
  const projection = projected && project(projected, stressLoss, context);
  const sufficiency = sufficiencyTest(context, projection?.margin);
  const isRelieved = sufficiency.test.value?.isZero() ?? false;
  const timing = timingRisk(context, assetRiskCharge, sufficiency.test, isRelieved);
  if (!isRelieved)
    warn({
      code: 'NO_RELIEF',
      message: `Closed block ${block.id}: ${sufficiency.test.note ?? 'the test has no result, so the block’s charges stay'}.`,
      column: path,
    });
  if (!holdings.size && !holdings.absence)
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
  const blocks = new FilingPart('closedBlock', closedBlock).rows('blocks').map((block) => {
    const { id } = block.values;
    return assessBlock({
      ...context,
      block,
      holdings: context.holdings.where({ segment: [id] }),
      lifeCharge: lifeCharges.get(id) ?? missing('Asset risk charge', `Closed block ${id} has no assetRiskCharge.`),
      multiple,
    });
  });
  return {
    /** The zero timing charges of the blocks that fail, which hold only while they do. */
    failed: blocks
      .filter(({ isRelieved }) => !isRelieved)
      .map((block) => block.section.timingCharge)
      .filter(({ value }) => value !== null),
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

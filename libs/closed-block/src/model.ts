import { defineModel } from '@ballast/book';
import type { Chart, FiguresOf } from '@ballast/core';
import { closedBlockSchema } from './closed-block.schema';
import { closedBlocks } from './closed-blocks';
import { CLOSED_BLOCK_FACTORS } from './factors';
import { checkClosedBlock } from './input-checks';
import { CLOSED_BLOCK_SPECIMEN } from './specimen';

function glidePathChart(figures: FiguresOf<ReturnType<typeof closedBlocks>['section']>, block: string): Chart {
  const path = `blocks.${block}.projection.glidePath` as const;
  return {
    kind: 'lines',
    title: `The glide path of ${block}: assets less reserves`,
    axis: 'Year',
    dots: figures
      .rows(path)
      .flatMap(({ id, position }) => [
        figures.dot(`${path}.${id}.fundingStatus`, 'Expected', position),
        figures.dot(`${path}.${id}.stressedFundingStatus`, 'Stressed, with dividends cut', position),
      ]),
  };
}

export const closedBlockModel = defineModel({
  key: 'closedBlock',
  title: 'Closed blocks',
  order: 5,
  schema: closedBlockSchema,
  factors: CLOSED_BLOCK_FACTORS,
  specimen: { input: CLOSED_BLOCK_SPECIMEN },

  run: closedBlocks,
  check: (closedBlock, { takenSegments, report }) => checkClosedBlock(closedBlock, takenSegments, report),
  segments: ({ blocks }) => blocks.map(({ id }) => id),

  headlines: { summary: ['timingCharge'] },
  charts: (figures) => figures.rows('blocks').map(({ id }) => glidePathChart(figures, id)),
  inputGroups: {
    blocks: {
      each: {
        id: 'id',
        name: 'name',
        annualDividends: 'annual dividends',
        assetRiskCharge: 'asset risk charge',
        reinsuredPercent: 'reinsured',
        sufficient: 'sufficient',
        projection: 'projection',
        experience: 'experience',
      },
    },
  },
});

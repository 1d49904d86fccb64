import { defineModel, ON_BALANCE_SHEET } from '@ballast/book';
import type { Chart, FiguresOf } from '@ballast/core';
import { assetValuationReserve } from './avr';
import { avrSchema, byPart, isRolledForward, PART_NAMES, PARTS } from './avr.schema';
import type { AvrTakes } from './context';
import { AVR_FACTORS } from './factors';
import { checkAvr } from './input-checks';

function charts(figures: FiguresOf<ReturnType<typeof assetValuationReserve>>): Chart[] {
  const objectives = PART_NAMES.flatMap((part) => figures.bar(`${part}.objective`, PARTS[part].title));
  const reserves = PART_NAMES.flatMap((part) => figures.rung(`${part}.rollForward.reserve`, PARTS[part].title));
  return [
    { kind: 'bars', title: 'The reserve objective by part', bars: objectives },
    ...(reserves.length ? [{ kind: 'bars', title: 'The reserve by part', bars: reserves } as const] : []),
  ];
}

export const avrModel = defineModel({
  key: 'avr',
  title: 'AVR',
  schema: avrSchema,
  ruleSetAdditions: AVR_FACTORS,
  specimen: {
    rules: 'naic-2026',
    holdings: [
      { id: 'Reserved bond', issuer: 'Issuer', designation: '2.A', carryingValue: '1000', maturity: '2030-12-31' },
    ],
    input: byPart(() => ({ priorReserve: '1' })),
  },
  creditScale: 'designation',

  run(context, avr, takes: AvrTakes) {
    const section = assetValuationReserve({
      ...context,
      ...takes,
      avr,
      portfolio: context.holdings.where(ON_BALANCE_SHEET),
    });
    return { section, reserve: isRolledForward(avr) ? section.reserve : undefined };
  },
  check: (avr, { report }) => checkAvr(avr, report),

  headlines: { summary: [], tiles: ['objective', 'maximum', 'basicContribution'] },
  shortNames: { reserve: 'AVR', objective: 'Objective', maximum: 'Maximum', basicContribution: 'Basic contribution' },
  // It runs without being asked for. Where the reserve enters capital, capital's caveats cover it.
  optionalResults: ['basicContribution', 'objective', 'maximum', 'reserve'],
  charts,
  inputGroups: {
    bonds: 'bonds and preferred stock',
    mortgages: 'mortgages',
    commonStock: 'common stock',
    realEstate: 'real estate and other assets',
  },
});

import type { PeerStress, ReverseStress, StressResult } from '@ballast/analysis';
import type { DecimalText } from '@ballast/core';
import { csvOf, type Rendering, shown, whatIfRendering } from './analysis-tables';
import { display, signed } from './display';
import { numberTable, textTable, withReasons } from './text-table';
import { dollarsOr, fixed, paragraphs } from './planning-text';

export const stressRendering = ({ figures, loss, lossAfterTax, unrealizedLoss, bridge }: StressResult): Rendering => ({
  table: () =>
    paragraphs(
      whatIfRendering(figures).table(),
      numberTable([
        ['Loss on defaults and revaluation', shown(loss)],
        ['Out of capital, after tax', shown(lossAfterTax)],
        ...(unrealizedLoss === '0'
          ? []
          : [['Unrealized loss on rates and spreads, not in capital', dollarsOr(unrealizedLoss)]]),
      ]),
      bridge &&
        numberTable([
          [bridge.label, shown(bridge.before, bridge.unit)],
          ...bridge.steps.map(({ label, amount }) => [`  ${label}`, signed(amount, bridge.unit)]),
          ['After the scenario', shown(bridge.after, bridge.unit)],
        ]),
    ),
  csv: () => whatIfRendering(figures).csv(),
});

export function reverseStressRendering(result: ReverseStress): Rendering {
  const { label, level, unit, multiple, shownAt } = result;
  const answer =
    multiple === '0'
      ? `${label} is already at or below ${shown(level, unit)}.`
      : multiple
        ? `${label} reaches ${shown(level, unit)} at ${fixed(multiple, 3)} times the scenario.`
        : `${label} does not reach ${shown(level, unit)}, even at ${shownAt} times the scenario.`;
  return {
    table: () => paragraphs(answer, stressRendering(result).table()),
    csv: () => csvOf(['key', 'level', 'multiple', 'shownAt', 'loss', 'lossAfterTax', 'unrealizedLoss'], [result]),
  };
}

export function peerStressRendering(results: readonly PeerStress[]): Rendering {
  const rows = results.flatMap(({ figures = [undefined], ...result }) =>
    figures.map((figure) => ({ ...result, ...figure, missing: result.missing ?? figure?.missing })),
  );
  const cell = (value: DecimalText | null | undefined, { unit = 'dollars', scale }: (typeof rows)[number]): string =>
    display({ value: value ?? null, unit, scale });
  return {
    table: () =>
      withReasons(
        textTable(
          [
            ['scenario', 'company', 'as of', 'figure', 'before', 'after', 'change', 'loss', 'unrealized loss'],
            ...rows.map((row) => [
              row.scenario,
              row.company,
              row.asOf ?? '',
              row.key ?? '',
              cell(row.before, row),
              cell(row.after, row),
              row.change && row.unit && row.unit !== 'grade' ? signed(row.change, row.unit) : '',
              dollarsOr(row.loss),
              dollarsOr(row.unrealizedLoss),
            ]),
          ],
          (column) => column > 3,
        ),
        rows.map(({ company, missing }) => [company, missing]),
      ),
    csv: () =>
      csvOf(
        [
          'scenario',
          'company',
          'asOf',
          'key',
          'before',
          'after',
          'change',
          'loss',
          'lossAfterTax',
          'unrealizedLoss',
          'missing',
        ],
        rows,
      ),
  };
}

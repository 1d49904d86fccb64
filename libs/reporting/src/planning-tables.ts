import type {
  LimitReport,
  Optimum,
  PeerStress,
  PlannedTrade,
  ReturnOnCapital,
  ReturnRow,
  ReverseStress,
  StressResult,
} from '@ballast/analysis';
import { Decimal, type DecimalText, keysIn } from '@ballast/core';
import { csvOf, type Rendering, shown, whatIfRendering } from './analysis-tables';
import { toCsv } from './csv';
import { display, signed } from './display';
import { numberTable, textTable, withReasons } from './text-table';

const fixed = (value: DecimalText | null, places = 2): string =>
  value === null ? 'n/a' : new Decimal(value).toFixed(places);
const dollarsOr = (value: DecimalText | null | undefined): string => display({ value: value ?? null, unit: 'dollars' });
const paragraphs = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n\n');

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

const returnCells = (row: ReturnRow): string[] =>
  [row.capitalPercent, row.yieldPercent, row.defaultLossPercent, row.returnOnCapitalPercent].map((value) =>
    fixed(value),
  );
const RETURN_HEADINGS = ['capital, %', 'yield, %', 'default loss, %', 'return on capital, %'];

export function returnRendering(result: ReturnOnCapital, maxRows: number): Rendering {
  const { key, targetRatio, costOfCapitalPercent, excessCapital, rows, candidates, breakEvens } = result;
  const excess = excessCapital && new Decimal(excessCapital);
  const nameOf = ({ label, description = label }: ReturnRow): string =>
    description.startsWith(label) ? description : `${label} ${description}`;
  return {
    table: () =>
      paragraphs(
        `Capital is held at ${shown(targetRatio, 'ratio')} of ${key}.${excess ? ` The company is $${shown(excess.abs().toFixed())} ${excess.lt(0) ? 'short of' : 'above'} that.` : ''}`,
        numberTable([
          ['', 'carrying value', 'capital', ...RETURN_HEADINGS],
          ...rows
            .slice(0, maxRows)
            .map((row) => [nameOf(row), shown(row.carryingValue), shown(row.capital), ...returnCells(row)]),
        ]),
        candidates.length > 0 &&
          numberTable([
            ['Candidates', ...RETURN_HEADINGS],
            ...candidates.map((row) => [row.label, ...returnCells(row)]),
          ]),
        numberTable([
          [
            `Break-even at a cost of capital of ${costOfCapitalPercent}%`,
            'capital, %',
            'default loss, bp',
            'over Treasuries, bp',
            'over BBB+, bp',
          ],
          ...breakEvens.map((row) => [
            row.designation,
            fixed(row.capitalPercent),
            fixed(row.defaultLossBp, 0),
            fixed(row.spreadBp, 0),
            fixed(row.overBbbPlusBp, 0),
          ]),
        ]),
      ),
    csv: () =>
      csvOf(
        [
          'kind',
          'label',
          'description',
          'carryingValue',
          'capital',
          'capitalPercent',
          'yieldPercent',
          'yieldBasis',
          'defaultLossPercent',
          'returnOnCapitalPercent',
        ],
        [...rows.map((row) => ({ ...row, kind: 'held' })), ...candidates.map((row) => ({ ...row, kind: 'candidate' }))],
      ),
  };
}

/** A list that a what-if reads. */
export function tradesCsv(trades: readonly PlannedTrade[]): string {
  const records = trades.map(({ row, ...fields }) =>
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)),
  );
  const columns = [...new Set(['side', 'carryingValue', ...keysIn(records)])];
  return toCsv([
    columns,
    ...records.map((record) => columns.map((column) => (record[column] === undefined ? '' : String(record[column])))),
  ]);
}

/** A ratio's worth is per point, and an amount's per million dollars. */
function worthOf({ unit, worth, binds }: LimitReport): string {
  if (!binds) return 'does not bind';
  const [scale, step] =
    unit === 'ratio'
      ? ['0.01', 'a point']
      : unit === 'dollars' && Number(worth) < 1
        ? ['1e6', '$1 million']
        : ['1', unit === 'dollars' ? '$1' : 'a unit'];
  return `${shown(new Decimal(worth).times(scale).toFixed())} for ${step}`;
}

export function optimumRendering(
  { figures, trades, addedReturn, limits, frontier }: Optimum,
  maxRows: number,
): Rendering {
  const [first] = limits;
  const largest = trades.toSorted((a, b) => Number(b.carryingValue) - Number(a.carryingValue)).slice(0, maxRows);
  const nameOf = ({ id, cusip, issuer, description, assetClass }: PlannedTrade): string =>
    [id ?? cusip, issuer ?? description].filter(Boolean).join(' ') || (assetClass ?? 'bond');
  // A limit on each issuer can make hundreds.
  const listed = limits.filter(({ binds }, at) => binds || at < 10).slice(0, maxRows);
  return {
    table: () =>
      paragraphs(
        trades.length
          ? `These ${trades.length} trades ${Number(addedReturn) < 0 ? 'give up' : 'add'} $${shown(addedReturn.replace('-', ''))} a year.`
          : 'No trade adds any return within the limits.',
        trades.length > 0 &&
          textTable(
            [
              ['', '', '', 'carrying value', 'return, %'],
              ...largest.map((trade) => [
                trade.side,
                nameOf(trade),
                trade.designation ?? '',
                shown(trade.carryingValue),
                fixed(trade.returnPercent),
              ]),
              ...(trades.length > maxRows ? [['', `and ${trades.length - maxRows} smaller ones`]] : []),
            ],
            (column) => column > 2,
          ),
        whatIfRendering(figures).table(),
        listed.length > 0 &&
          numberTable([
            ['Limits', '', 'after', 'relaxing it adds a year'],
            ...listed.map((limit) => [
              limit.label,
              `${limit.side === 'atLeast' ? 'at least' : 'at most'} ${shown(limit.bound, limit.unit)}`,
              shown(limit.value, limit.unit),
              worthOf(limit),
            ]),
          ]),
        first &&
          frontier.length > 0 &&
          numberTable([
            [`Frontier: ${first.label}`, 'added return'],
            ...frontier.map((point) => [shown(point.value, first.unit), shown(point.addedReturn)]),
          ]),
      ),
    csv: () => tradesCsv(trades),
  };
}

import type {
  AllocationRow,
  AttributedHolding,
  Attribution,
  FigureChange,
  HoldingMarginal,
  InputMarginal,
} from '@ballast/analysis';
import { nameOf } from '@ballast/book';
import { Decimal, type DecimalText, totalOf, type Unit } from '@ballast/core';
import { toCsv } from './csv';
import { display, signed } from './display';
import { numberTable, textTable, withReasons } from './text-table';

/** An answer as a table for reading, and as CSV with every digit. */
export interface Rendering {
  readonly table: () => string;
  readonly csv: () => string;
}

export const shown = (value: DecimalText | null | undefined, unit: Unit = 'dollars'): string =>
  value ? display({ value, unit }) : '';
const slope = (value: DecimalText | null): string =>
  value ? new Decimal(value).toSignificantDigits(6).toFixed() : 'n/a';
export const csvOf = <T>(columns: readonly (keyof T & string)[], rows: readonly T[]): string =>
  toCsv([columns, ...rows.map((row) => columns.map((column) => row[column] as string | undefined))]);

export const attributionRendering = (
  { label, unit, before, after, parts, notes }: Attribution,
  [from, to]: readonly [string, string],
): Rendering => ({
  table: () => {
    const rows = parts.flatMap((part) => [
      [`  ${part.label}`, signed(part.amount, unit)],
      ...part.details.map((detail) => [
        `      ${detail.label}`,
        '',
        signed(detail.amount, unit),
        shown(detail.securities?.toString(), 'count'),
        shown(detail.carryingValue),
      ]),
    ]);
    const table = [
      [label, '', 'of which', 'securities', 'carrying value'],
      [from, shown(before, unit)],
      ...rows,
      [to, shown(after, unit)],
    ];
    return [numberTable(table.map((row) => [...row, '', '', ''].slice(0, 5))), ...notes].join('\n\n');
  },
  csv: () =>
    csvOf(
      ['part', 'detail', 'amount', 'securities', 'carryingValue'],
      parts.flatMap((part) =>
        (part.details.length ? part.details : [{ ...part, label: '' }]).map((detail) => ({
          ...detail,
          part: part.label,
          detail: detail.label,
        })),
      ),
    ),
});

export function attributedHoldingsRendering(
  moved: readonly AttributedHolding[],
  unit: Unit,
  maxRows: number,
): Rendering {
  const rows = moved.map(({ holding, ...rest }) => ({
    ...rest,
    holding: nameOf(holding),
    name: holding.issuer ?? holding.description,
  }));
  const total = totalOf(rows.map(({ amount }) => amount)).toFixed();
  return {
    table: () =>
      textTable(
        [
          ['', '', 'from', 'to', 'carried before', 'carried after', 'effect'],
          ...rows
            .slice(0, maxRows)
            .map((row) => [
              row.holding,
              row.name ?? '',
              row.designationBefore ?? '',
              row.designationAfter ?? '',
              shown(row.carryingValueBefore),
              shown(row.carryingValueAfter),
              signed(row.amount, unit),
            ]),
          [`All ${shown(String(rows.length), 'count')}`, '', '', '', '', '', signed(total, unit)],
        ],
        (column) => column > 3,
      ),
    csv: () =>
      csvOf(
        [
          'holding',
          'name',
          'designationBefore',
          'designationAfter',
          'carryingValueBefore',
          'carryingValueAfter',
          'amount',
        ],
        rows,
      ),
  };
}

export const whatIfRendering = (figures: readonly FigureChange[]): Rendering => ({
  table: () =>
    withReasons(
      numberTable([
        ['', 'before', 'after', 'change'],
        ...figures.map((row) => [
          row.label,
          display({ ...row, value: row.before }),
          display({ ...row, value: row.after, isReported: row.isReportedAfter }),
          row.change && row.unit !== 'grade' ? signed(row.change, row.unit) : '',
        ]),
      ]),
      figures.map(({ key, missing }) => [key, missing]),
    ),
  csv: () => csvOf(['key', 'before', 'after', 'change', 'unit', 'missing'], figures),
});

export const allocationRendering = (rows: readonly AllocationRow[], maxRows: number): Rendering => ({
  table: () => {
    const totalRow = (name: string, some: readonly AllocationRow[]): string[] => [
      name,
      '',
      shown(totalOf(some.map(({ amount }) => amount)).toFixed()),
      '',
    ];
    const rest = rows.length > maxRows ? [totalRow(`${rows.length - maxRows} others`, rows.slice(maxRows))] : [];
    const first = rows
      .slice(0, maxRows)
      .map((row) => [row.label, shown(row.carryingValue), shown(row.amount), shown(row.share, 'ratio')]);
    const table = numberTable([['', 'carrying value', 'capital', 'share'], ...first, ...rest, totalRow('Total', rows)]);
    return [table, ...rows.flatMap(({ label, note }) => (note ? `${label} has a negative share. ${note}` : []))].join(
      '\n\n',
    );
  },
  csv: () => csvOf(['label', 'kind', 'carryingValue', 'amount', 'share'], rows),
});

export const inputMarginalRendering = (rows: readonly InputMarginal[], unit: Unit, maxRows: number): Rendering => ({
  table: () =>
    numberTable([
      ['', 'value', 'marginal', 'value × marginal'],
      ...rows
        .slice(0, maxRows)
        .map((row) => [
          row.path.includes('#') ? row.label : row.path,
          display(row),
          slope(row.marginal),
          shown(row.contribution, unit),
        ]),
    ]),
  csv: () => csvOf(['path', 'label', 'value', 'unit', 'marginal', 'contribution'], rows),
});

export function holdingMarginalRendering(
  marginals: readonly HoldingMarginal[],
  unit: Unit,
  maxRows: number,
): Rendering {
  const rows = marginals.map(({ holding, ...rest }) => ({
    ...holding,
    ...rest,
    holding: nameOf(holding),
    name: holding.issuer ?? holding.description,
  }));
  return {
    table: () =>
      textTable(
        [
          ['', '', '', 'carrying value', 'marginal', 'value × marginal'],
          ...rows
            .slice(0, maxRows)
            .map((row) => [
              row.holding,
              row.name ?? '',
              row.designation ?? '',
              shown(row.carryingValue),
              slope(row.marginal),
              shown(row.contribution, unit),
            ]),
        ],
        (column) => column > 2,
      ),
    csv: () =>
      csvOf(['holding', 'name', 'assetClass', 'designation', 'carryingValue', 'marginal', 'contribution'], rows),
  };
}

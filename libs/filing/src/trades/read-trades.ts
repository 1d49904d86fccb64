import { MEASURES, restoreCusips, type StatedHolding } from '@ballast/book';
import {
  counted,
  Faults,
  firstFew,
  type IsoDate,
  type Notice,
  type Place,
  quoted,
  refuse,
  yearOf,
} from '@ballast/core';
import { Columns, readTable, type TableOptions } from '@ballast/tables';
import type * as z from 'zod';
import type { FileSource } from '../files';
import { isDollars } from '../holdings/scope';
import { YEARS_BACK } from '../named-table';
import { TRADE_LAYOUT, type tradeSchema } from './trade-layout';

type Stated = z.infer<typeof tradeSchema>;

/** One row of a trade list. Its amounts are in dollars, and have no sign. */
export interface Trade extends Omit<Stated, 'status' | 'currency'> {
  readonly side: NonNullable<Stated['side']>;
  readonly row: number;
}

export interface TradeList {
  readonly file: string;
  readonly trades: readonly Trade[];
  /** The heading of the column that each field was read from. */
  readonly headings: Readonly<Record<string, string>>;
  readonly warnings: readonly Notice[];
}

const MAX_TRADES = 10_000;
const SIGNED = ['par', 'carryingValue', 'marketValue', 'cost'] as const;
const CANCELED = /cancel|\bcxl|void|reject|bust|revers|delet/i;

const isNegative = (amount: string | undefined): boolean => Boolean(amount?.startsWith('-'));

/** The amount whose sign can show the side. A cost's cannot, since cash flows the other way. */
const quantityOf = ({ par, carryingValue }: Stated): string | undefined => par ?? carryingValue;

function unsigned(stated: Stated): Stated {
  const amounts = SIGNED.flatMap((name) => (isNegative(stated[name]) ? [[name, stated[name]?.slice(1)]] : []));
  return { ...stated, ...(Object.fromEntries(amounts) as Stated) };
}

/** Reads a list of trades from a CSV file or a workbook. Throws an `InputError` with all the faults found. */
export async function readTrades(
  file: string,
  files: FileSource,
  asOf: IsoDate,
  options: TableOptions = {},
): Promise<TradeList> {
  const faults = new Faults();
  const warnings: Notice[] = [];
  const context = { file, layout: TRADE_LAYOUT, options, firstYear: yearOf(asOf) - YEARS_BACK, faults, warnings };
  const { records, rows, headings } = await readTable(await files.read(file), context);
  faults.throwIfAny();
  if (rows.length > MAX_TRADES)
    refuse('TOO_LARGE', `A trade list may have up to ${counted(MAX_TRADES, 'row')}.`, { file });
  const columns = Columns.from(records as StatedHolding[], MEASURES) as Columns<Stated>;
  restoreCusips(columns, rows, file, warnings);
  const all = columns.toRecords();

  const isBySign = !('side' in headings) && all.some((stated) => isNegative(quantityOf(stated)));
  if (!isBySign && !all.some(({ side }) => side))
    refuse('MISSING_COLUMN', 'No column says which trades are purchases and which are sales. Add one headed "Side".', {
      file,
      remedy: { purpose: 'If all are of one kind', option: 'defaults', field: 'side', values: ['buy', 'sell'] },
    });
  if (isBySign && !options.defaults?.side)
    warnings.push({
      code: 'SIDE_FROM_SIGN',
      message: 'Negative amounts were read as sales, and the others as purchases.',
      file,
    });

  const canceled: number[] = [];
  const trades = all.flatMap(({ status = '', currency = 'USD', ...stated }, at): Trade[] => {
    const row = rows[at] ?? 0;
    const placeOf = (field: string): Place => ({ file, row, column: headings[field] });
    const side = stated.side ?? (isBySign ? (isNegative(quantityOf(stated)) ? 'sell' : 'buy') : undefined);
    if (CANCELED.test(status)) canceled.push(row);
    else if (!side) faults.add('MISSING_VALUE', 'Write buy or sell.', placeOf('side'));
    else if (!isDollars(currency))
      faults.add(
        'FOREIGN_CURRENCY',
        `The trade is in ${quoted(currency)}. Give it in US dollars.`,
        placeOf('currency'),
      );
    else if (side === 'buy' && isNegative(quantityOf(stated)))
      faults.add('INVALID_VALUE', 'A purchase cannot be negative.', placeOf(stated.par ? 'par' : 'carryingValue'));
    else return [{ ...unsigned(stated), side, row }];
    return [];
  });
  faults.throwIfAny();
  if (canceled.length) {
    const message = `Left out ${counted(canceled.length, 'canceled trade')}: row ${firstFew(canceled)}.`;
    warnings.push({ code: 'ROWS_SKIPPED', message, file, column: headings.status });
  }
  return { file, trades, headings, warnings };
}

import { MEASURES, isDollars, restoreCusips, type StatedHolding } from '@ballast/book';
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
import { columnRemedy, Columns, readTable, type TableOptions } from '@ballast/tables';
import type { FileSource } from '../files';
import { INSURER } from '../holdings/scope';
import { YEARS_BACK } from '../named-table';
import { TRADE_LAYOUT } from './trade-layout';
import { mismatchIn, sized, type TradeRow, withAmountPlaced } from './trade-size';

/** One row of a trade list. Its amounts are in dollars, and have no sign. */
export interface Trade extends Omit<TradeRow, 'amount' | 'factor' | 'status' | 'canceled' | 'company' | 'currency'> {
  readonly side: NonNullable<TradeRow['side']>;
  readonly row: number;
}

export interface TradeList {
  readonly file: string;
  readonly trades: readonly Trade[];
  /** The heading of the column that each field was read from. */
  readonly headings: Readonly<Record<string, string>>;
  readonly warnings: readonly Notice[];
}

const MAX_TRADES = 25_000;
const CANCELED = /cancel|\bcxl|void|reject|bust|revers|delet|expired|\bdk\b|not (traded|done|filled|executed)|missed/i;
const STANDING =
  /^(|executed|filled|done|traded|(un)?settled|(un)?confirmed|(un)?matched|affirmed|booked|allocated|pending.*|open|new|proposed|approved|accepted|active|completed?|amended|corrected|ok)$/i;

/** Par and carrying value are negative in a sale. A cost's sign cannot show the side, since cash flows the other way. */
const isNegative = ({ par, carryingValue }: TradeRow): boolean => Boolean((par ?? carryingValue)?.startsWith('-'));

/** A column headed "Company" may name the issuers. */
function checkOneCompany(all: readonly TradeRow[], file: string, column = ''): void {
  const companies = [...new Set(all.flatMap(({ company }) => company ?? []))];
  if (companies.length < 2 || (/^company$/i.test(column) && !companies.every((name) => INSURER.test(name)))) return;
  const remedy = {
    purpose: 'To read one’s',
    option: 'where',
    field: 'company',
    values: companies.slice(0, 3),
  } as const;
  refuse('SEVERAL_COMPANIES', `The trades are of several companies: ${firstFew(companies.map(quoted))}.`, {
    file,
    column,
    remedy,
  });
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
  const columns = Columns.from(records as StatedHolding[], MEASURES) as Columns<TradeRow>;
  restoreCusips(columns, rows, file, warnings);
  const all = columns.toRecords().map(withAmountPlaced);
  checkOneCompany(all, file, headings.company);

  const isBySign = !('side' in headings) && all.some(isNegative);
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
  const trades = all.flatMap(
    ({ status = '', canceled: isCanceled, company, currency = 'USD', ...stated }, at): Trade[] => {
      const row = rows[at] ?? 0;
      const placeOf = (field: string): Place => ({ file, row, column: headings[field] });
      const side = stated.side ?? (isBySign ? (isNegative(stated) ? 'sell' : 'buy') : undefined);
      const trade = sized(stated, headings.par);
      const mismatch = mismatchIn(trade);
      if (isCanceled || CANCELED.test(status)) canceled.push(row);
      else if (!STANDING.test(status))
        faults.add('UNKNOWN_VALUE', `${quoted(status)} does not say whether the trade stands. Fix or remove the row.`, {
          ...placeOf('status'),
          remedy: columnRemedy('To count every row', 'status', ''),
        });
      else if (!side) faults.add('MISSING_VALUE', 'Write buy or sell.', placeOf('side'));
      else if (!isDollars(currency))
        faults.add(
          'FOREIGN_CURRENCY',
          `The trade is in ${quoted(currency)}. Give it in US dollars.`,
          placeOf('currency'),
        );
      else if (side === 'buy' && isNegative(stated))
        faults.add('INVALID_VALUE', 'A purchase cannot be negative.', placeOf(stated.par ? 'par' : 'carryingValue'));
      else if (mismatch) {
        const field = 'cost' in headings ? 'cost' : 'amount';
        faults.add('AMBIGUOUS_UNIT', mismatch, {
          ...placeOf(field),
          remedy: columnRemedy('If par is right', field, ''),
        });
      } else return [{ ...trade, side, row }];
      return [];
    },
  );
  faults.throwIfAny();
  if (canceled.length) {
    const message = `Left out ${counted(canceled.length, 'canceled trade')}: row ${firstFew(canceled)}.`;
    warnings.push({ code: 'ROWS_SKIPPED', message, file, column: headings.status });
  }
  if (/\borig/i.test(headings.par ?? '') && !headings.factor) {
    const message = 'No column gives pool factors, so original face was read as current face.';
    warnings.push({ code: 'FACTOR_ASSUMED', message, file, column: headings.par });
  }
  return { file, trades, headings, warnings };
}

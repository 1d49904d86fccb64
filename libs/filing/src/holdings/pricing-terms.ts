import { isDollars, type StatedColumns } from '@ballast/book';
import { Decimal } from '@ballast/core';
import type { Table, TableContext } from '@ballast/tables';
import { text } from './scope';

/** Schedule D does not say which currency. */
const SOME_CURRENCY = 'foreign';

/** The issuer pays the bond's full value, so the holder loses nothing to such a call. */
const MAKE_WHOLE = /^(make[- ]?whole( call)?( only)?|mwc?)$/i;

const MARKET_VALUE = /^(m(ar)?ke?t|fair)\W*val/i;

/** Below this duration, the two scales of convexity cannot be told apart. */
const TELLING_DURATION = 3;
/** A plain bond's convexity is about its duration squared, or a hundredth of that. */
const UNSCALED_ABOVE = 0.4;

function forEachWith(
  table: Table,
  field: string,
  isWanted: (text: string) => boolean,
  visit: (at: number, text: string) => void,
): void {
  const column = table.columns.coded(field);
  const wanted = column?.values.map((value) => (isWanted(text(value)) ? text(value) : ''));
  if (!wanted?.some(Boolean)) return;
  column?.codes.forEach((code, position) => wanted[code] && visit(position, wanted[code]));
}

/** Vendors quote convexity either per 100 or unscaled, and one file uses one way throughout. */
function scaleConvexity(stated: StatedColumns, table: Table, { file, warnings }: TableContext): void {
  if (!stated.get('effectiveConvexity')) return;
  let votes = 0;
  for (let position = 0; position < stated.length; position += 1) {
    const duration = Math.abs(Number(stated.valueAt('effectiveDuration', position)));
    const convexity = Math.abs(Number(stated.valueAt('effectiveConvexity', position)));
    if (duration >= TELLING_DURATION && convexity) votes += convexity > UNSCALED_ABOVE * duration ** 2 ? 1 : -1;
  }
  if (votes <= 0) return;
  for (let position = 0; position < stated.length; position += 1) {
    const convexity = stated.valueAt('effectiveConvexity', position);
    if (convexity) stated.set('effectiveConvexity', position, new Decimal(convexity).dividedBy(100).toFixed());
  }
  const message = 'These convexities are about as large as the durations squared, so they were divided by 100.';
  warnings.push({ code: 'CONVEXITY_SCALED', message, file, column: table.headings.effectiveConvexity });
}

/** Fills in what a table's other columns say about how its holdings are to be priced. */
export function completePricingTerms(stated: StatedColumns, table: Table, context: TableContext): void {
  // A fund's file has no carrying values, and its market values still are those when they stand in for them.
  const carried = stated.get('carryingValue');
  if (carried && !stated.get('marketValue') && MARKET_VALUE.test(table.headings.carryingValue ?? ''))
    stated.put('marketValue', carried);

  const currencies = table.columns.coded('currency');
  forEachWith(
    table,
    'exchangeChange',
    (amount) => /[1-9]/.test(amount),
    (position) => text(currencies?.at(position)) || stated.set('currency', position, SOME_CURRENCY),
  );
  forEachWith(
    table,
    'currency',
    (currency) => !isDollars(currency),
    (position, currency) => stated.set('currency', position, currency),
  );
  forEachWith(
    table,
    'callType',
    (kind) => MAKE_WHOLE.test(kind),
    (position) => stated.set('callable', position, false),
  );
  scaleConvexity(stated, table, context);
}

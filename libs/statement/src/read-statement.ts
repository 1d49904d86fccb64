import { groupBy, InputError, type Notice } from '@ballast/core';
import { filingOf } from './filing/filing';
import { hasResults } from './filing/naic';
import { type PdfOptions, readPdf } from './pdf/read-pdf';
import { type Statement, statementOf, WANTED_PAGES } from './statement';
import { untied } from './ties';

function noticesOn(file: string, statement: Statement): Notice[] {
  const { faults, history } = statement;
  const unread = [...groupBy(faults, ([, cause]) => cause)].map(([cause, parts]) => {
    const titles = parts.map(([title]) => title).join('; ');
    return {
      code: 'PAGE_NOT_READ',
      message: `Nothing was taken from: ${titles}. ${parts.length > 1 ? cause.replace(/^It/, 'Each') : cause}`,
      file,
    };
  });
  const blank = history && !hasResults(history, 1);
  const message =
    'Five-Year Historical Data lines 30 and 31 give no results for this year, so the ratio is Ballast’s estimate.';
  const differences = untied(statement);
  return [
    ...unread,
    ...(blank ? [{ code: 'PAGE_NOT_READ', message, file }] : []),
    ...differences.map((difference) => ({ code: 'DOES_NOT_TIE', message: difference, file })),
  ];
}

/** An annual statement's PDF as the content of a filing, with what could not be read. */
export async function readStatement(
  file: string,
  bytes: Buffer,
  options: PdfOptions = {},
): Promise<{ content: Record<string, unknown>; warnings: Notice[] }> {
  const statement = statementOf(file, await readPdf(file, bytes, WANTED_PAGES, options));
  const warnings = noticesOn(file, statement);
  // None of these, and there is neither a result nor a charge to show.
  if (!statement.history && !statement.liabilities && !statement.avrDefault.table) throw new InputError(warnings);
  return { content: filingOf(statement), warnings };
}

import type { PreviewImportQuery, NoticeFragment } from '../api/generated';
import { messageOf } from '../notices';
import { Notices } from '../parts/answer';
import { Headings, Table } from '../parts/layout';
import { COLUMN_CONTROL } from './controls';

type Preview = PreviewImportQuery['previewImport'];

export const Errors = ({ errors }: { errors: readonly NoticeFragment[] }) => (
  <section role="alert">
    <h2>Nothing can be imported until these errors are fixed</h2>
    <Table label="Errors">
      <Headings names={['File', 'Row', 'Column', 'Error']} text={4} />
      <tbody>
        {errors.map((error, at) => (
          <tr key={at} className="error">
            <td>{error.sheet ? `${error.file ?? ''}, sheet ${error.sheet}` : error.file}</td>
            <td>{error.row}</td>
            <td>{error.column}</td>
            <td>{messageOf(error, { isOnImportPage: true })}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  </section>
);

/** `onChange` gives, for each field that changes, the position of its column from 1, or an empty string to skip it. */
export function Columns({
  title,
  preview: { columns, fields },
  onChange,
}: {
  title: string;
  preview: Preview;
  onChange: (changes: Record<string, string>) => void;
}) {
  function choose(at: number, field: string): void {
    const changes: Record<string, string> = {};
    const previous = columns[at]?.field;
    if (previous) {
      // The field goes to another column that claims it, if there is one.
      const other = columns.findIndex((column, index) => index !== at && column.field === previous);
      changes[previous] = other < 0 ? '' : `#${other + 1}`;
    }
    if (field) changes[field] = `#${at + 1}`;
    onChange(changes);
  }
  if (!columns.length) return null;
  return (
    <section>
      <h2>{title}</h2>
      <Table label={title}>
        <Headings names={['Column', COLUMN_CONTROL.label, 'First values']} text={3} />
        <tbody>
          {columns.map(({ heading, field, examples }, at) => (
            <tr key={at}>
              <th scope="row">{heading || `#${at + 1}`}</th>
              <td>
                <select
                  aria-label={`Read ${heading || `column ${at + 1}`} as`}
                  className={field ? undefined : 'quiet'}
                  value={field ?? ''}
                  onChange={(event) => choose(at, event.target.value)}
                >
                  <option value="">{COLUMN_CONTROL.none}</option>
                  {fields.map((name) => (
                    <option key={name}>{name}</option>
                  ))}
                </select>
              </td>
              <td className="quiet">{examples.join(' · ')}</td>
            </tr>
          ))}
        </tbody>
      </Table>
    </section>
  );
}

const RowsRead = ({ tables, label }: { tables: Preview['filings'][number]['tables']; label: string }) => (
  <Table label={label}>
    <Headings names={['File', 'Sheet', 'Header row', 'Rows read', 'Totals', 'Left out']} text={2} />
    <tbody>
      {tables.map(({ file, sheet, headerRow, read, totals, leftOut }, at) => (
        <tr key={at}>
          <th scope="row">{file}</th>
          <td>{sheet}</td>
          {[headerRow, read, totals, leftOut].map((count, column) => (
            <td key={column} className="number">
              {count?.toLocaleString('en-US')}
            </td>
          ))}
        </tr>
      ))}
    </tbody>
  </Table>
);

export const Filings = ({ filings }: Pick<Preview, 'filings'>) =>
  filings.map(({ company, asOf, holdings, tables, warnings }) => (
    <section key={company + asOf}>
      <h2>
        Ready: {company}, as of {asOf}, with {holdings.toLocaleString('en-US')}{' '}
        {holdings === 1 ? 'holding' : 'holdings'}
      </h2>
      {tables.length > 0 && <RowsRead tables={tables} label={`Rows of ${company}, ${asOf}`} />}
      {warnings.length > 0 && (
        <div className="caution">
          <Notices notices={warnings} isOnImportPage />
        </div>
      )}
    </section>
  ));

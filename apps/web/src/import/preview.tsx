import type { PreviewImportQuery, RemarkFragment } from '../api/generated';
import { Remarks } from '../parts/answer';
import { Headings, Table } from '../parts/layout';

type Preview = PreviewImportQuery['previewImport'];

export const Faults = ({ faults }: { faults: readonly RemarkFragment[] }) => (
  <section role="alert">
    <h2>Nothing can be imported until these are mended</h2>
    <Table label="Faults">
      <Headings names={['File', 'Row', 'Column', 'Fault']} text={4} />
      <tbody>
        {faults.map(({ file, row, column, message }, at) => (
          <tr key={at} className="fault">
            <td>{file}</td>
            <td>{row}</td>
            <td>{column}</td>
            <td>{message}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  </section>
);

/** `onChange` gives, for each field that changes, the position of its column from 1, or nothing to leave it unread. */
export function Columns({
  preview: { columns, fields },
  onChange,
}: {
  preview: Preview;
  onChange: (changes: Record<string, string>) => void;
}) {
  function choose(at: number, field: string): void {
    const was = columns[at]?.field;
    const rival = columns.findIndex((column, other) => other !== at && column.field === was);
    onChange({ ...(was && { [was]: rival < 0 ? '' : `#${rival + 1}` }), ...(field && { [field]: `#${at + 1}` }) });
  }
  return (
    <section>
      <h2>How the columns are understood</h2>
      <Table label="Columns">
        <Headings names={['Column', 'Read as', 'First values']} text={3} />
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
                  <option value="">Not read</option>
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

export const Filings = ({ filings }: Pick<Preview, 'filings'>) =>
  filings.map(({ company, asOf, holdings, warnings }) => (
    <section key={company + asOf}>
      <h2>
        Ready: {company}, as of {asOf}, with {holdings.toLocaleString('en-US')}{' '}
        {holdings === 1 ? 'holding' : 'holdings'}
      </h2>
      {warnings.length > 0 && (
        <div className="caution">
          <Remarks remarks={warnings} />
        </div>
      )}
    </section>
  ));

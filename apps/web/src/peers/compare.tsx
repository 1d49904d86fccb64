import { addressOf, change, derivationAddress, useAddress, useAddressInput } from '../address';
import { graphiqlAddress, useAnswer } from '../api/client';
import { CompareDocument, type CompareQuery } from '../api/generated';
import { Bars } from '../charts/bars';
import { withUnit } from '../format';
import { Answered } from '../parts/answer';
import { Headings, Table, ViewHeading } from '../parts/layout';
import { Amount } from '../parts/amount';
import { NothingChosen, QuestionForm, useQuestion } from './question';

type Rows = CompareQuery['compare']['rows'];

/** One sentence for each figure and reason, naming the companies that it applies to. */
function gapsOf(rows: Rows): string[] {
  return rows.flatMap(({ label, cells }) => {
    const namesByReason = new Map<string, string[]>();
    for (const { company, missing } of cells)
      if (missing) namesByReason.set(missing, [...(namesByReason.get(missing) ?? []), company.name]);
    return [...namesByReason].map(([reason, names]) => `${label} is n/a for ${names.join('; ')}. ${reason}`);
  });
}

function Comparison({ rows }: { rows: Rows }) {
  const companies = rows[0]?.cells ?? [];
  if (!companies.length) return <NothingChosen />;
  const gaps = gapsOf(rows);
  return (
    <>
      <Table label="Comparison">
        <Headings names={['Company', 'As of', ...rows.map(({ label, unit }) => withUnit(label, unit))]} text={2} />
        <tbody>
          {companies.map(({ company: { id, name }, asOf }, at) => (
            <tr key={at}>
              <th scope="row">
                <a href={addressOf('company', { id, asOf })}>{name}</a>
              </th>
              <td className="date">{asOf ?? 'No filing'}</td>
              {rows.map((row) => (
                <td key={row.key} className="number">
                  <Amount figure={{ ...row, ...row.cells[at] }} whose={asOf ? { id, asOf } : undefined} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={2}>
              Median
            </th>
            {rows.map((row) => (
              <td key={row.key} className="number">
                {row.unit !== 'GRADE' && <Amount figure={{ ...row, value: row.median }} />}
              </td>
            ))}
          </tr>
        </tfoot>
      </Table>
      {gaps.length > 0 && (
        <ul className="remarks quiet">
          {gaps.map((gap) => (
            <li key={gap}>{gap}</li>
          ))}
        </ul>
      )}
      <div className="charts">
        {rows
          .filter(({ unit }) => unit !== 'GRADE')
          .map(({ key, label, unit, cells }) => (
            <Bars
              key={key}
              label={label}
              unit={unit}
              bars={cells
                .flatMap(({ company: { id, name }, asOf, value }) =>
                  value ? { label: name, value: Number(value), href: derivationAddress(key, { id, asOf }) } : [],
                )
                .sort((a, b) => b.value - a.value)}
            />
          ))}
      </div>
    </>
  );
}

export function Compare() {
  const question = useQuestion();
  const variables = { ...question.variables, asOf: useAddress().params.get('asOf') };
  const dateInput = useAddressInput('asOf');
  const answer = useAnswer(CompareDocument, variables);
  const cells = answer.data?.compare.rows.flatMap(({ key, unit, cells: own }) =>
    own.map((cell) => [
      cell.company.id,
      key,
      variables.per,
      cell.asOf,
      cell.value,
      unit,
      cell.rank,
      String(cell.isReported),
      cell.missing,
    ]),
  );
  return (
    <>
      <ViewHeading
        title="Compare"
        query={graphiqlAddress(CompareDocument, variables)}
        rows={cells && [['company', 'key', 'per', 'asOf', 'value', 'unit', 'rank', 'isReported', 'missing'], ...cells]}
      />
      <QuestionForm question={question}>
        <label className="field">
          On or before
          <input
            type="date"
            ref={dateInput}
            // A year that is half typed starts with a zero.
            onChange={({ target: { value } }) => !value.startsWith('0') && change({ asOf: value })}
          />
        </label>
      </QuestionForm>
      <Answered to={answer}>{({ compare }) => <Comparison rows={compare.rows} />}</Answered>
    </>
  );
}

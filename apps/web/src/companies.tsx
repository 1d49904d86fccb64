import { useEffect } from 'react';
import { addressOf, here, useAddress, useAddressInput } from './address';
import { graphiqlAddress, useAnswer } from './api/client';
import { CompaniesDocument, TrendDocument } from './api/generated';
import { useHeadlines } from './api/headlines';
import { Sparkline } from './charts/lines';
import { companyRows, sortedRows } from './company-rows';
import { withUnit } from './format';
import { Answered, Failure } from './parts/answer';
import { Table, ViewHeading } from './parts/layout';
import { Amount } from './parts/amount';

export function Companies() {
  const { params } = useAddress();
  const search = params.get('search') ?? '';
  const sort = params.get('sort') ?? 'name';
  const isDescending = params.has('descending');
  const direction = isDescending ? 'descending' : 'ascending';
  const columns = useHeadlines().overview;
  const keys = columns.map(({ key }) => key);
  const charted = columns[0]?.shortName ?? '';
  const searchInput = useAddressInput('search');
  const found = useAnswer(CompaniesDocument, { search });
  const variables = { companies: found.data?.companies.nodes.map(({ id }) => id) ?? [], keys };
  const trends = useAnswer(TrendDocument, variables, found.isSuccess);
  const rows = trends.data && sortedRows(companyRows(trends.data, keys.length), sort, isDescending);
  const total = found.data?.companies.totalCount;
  useEffect(() => {
    if (total === 0 && !search) location.replace(addressOf('import'));
  }, [total, search]);

  const heading = (name: string, label: string) => (
    <th
      key={name}
      scope="col"
      className={keys.includes(name) ? 'number' : undefined}
      aria-sort={sort === name ? direction : undefined}
    >
      <a href={here({ sort: name, descending: sort === name && !isDescending ? 'yes' : null })}>{label}</a>
    </th>
  );
  return (
    <>
      <ViewHeading
        title="Companies"
        query={graphiqlAddress(TrendDocument, variables)}
        rows={
          rows && [
            ['company', 'name', 'asOf', ...keys],
            ...rows.map((row) => [row.id, row.name, row.asOf, ...row.figures.map(({ value }) => value)]),
          ]
        }
      />
      <div className="controls">
        <label className="field">
          Search
          <input
            type="search"
            ref={searchInput}
            onChange={(event) => location.replace(here({ search: event.target.value }))}
          />
        </label>
      </div>
      {found.error && <Failure error={found.error} />}
      {!found.error && (
        <Answered to={trends}>
          {() =>
            rows?.length ? (
              <Table label="Companies">
                <thead>
                  <tr>
                    {heading('name', 'Company')}
                    {heading('asOf', 'As of')}
                    <th scope="col">{charted} trend</th>
                    {columns.map(({ key, shortName, unit }) => heading(key, withUnit(shortName, unit)))}
                  </tr>
                </thead>
                <tbody>
                  {rows.map(({ id, name, asOf, history, figures }) => (
                    <tr key={id}>
                      <th scope="row">
                        <a href={addressOf('company', { id })}>{name}</a>
                      </th>
                      <td className="date">{asOf ?? 'No filing'}</td>
                      <td>
                        <Sparkline label={`${charted} of ${name} over time`} values={history} />
                      </td>
                      {figures.map((figure) => (
                        <td key={figure.key} className="number">
                          <Amount figure={figure} whose={asOf ? { id, asOf } : undefined} />
                        </td>
                      ))}
                    </tr>
                  ))}
                </tbody>
              </Table>
            ) : (
              <p className="quiet">No company matches.</p>
            )
          }
        </Answered>
      )}
      {rows && total !== undefined && total > rows.length && (
        <p className="quiet">
          These are the first {rows.length} of {total}. Search to narrow them.
        </p>
      )}
    </>
  );
}

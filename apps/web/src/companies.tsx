import { useEffect } from 'react';
import { addressOf, here, useAddress, useAddressInput } from './address';
import { graphiqlAddress, useAnswer } from './api/client';
import { CompaniesDocument, TrendDocument, type TrendQuery } from './api/generated';
import { useHeadlines } from './api/headlines';
import { Sparkline } from './charts/lines';
import { withUnit } from './format';
import { Answered, Failure } from './parts/answer';
import { Table, ViewHeading } from './parts/layout';
import { Amount } from './parts/number';

function rowsOf({ trend }: TrendQuery, keys: readonly string[], sort: string, isDescending: boolean) {
  const rows = trend
    .filter(({ key }) => key === keys[0])
    .map(({ company, points }, at) => ({
      ...company,
      asOf: points.at(-1)?.asOf,
      ratios: points.map(({ value }) => Number(value ?? NaN)),
      figures: trend
        .slice(at * keys.length, (at + 1) * keys.length)
        .map((series) => ({ ...series, ...series.points.at(-1) })),
    }));
  const sign = isDescending ? -1 : 1;
  return rows.sort((a, b) => {
    if (!keys.includes(sort))
      return sign * (sort === 'asOf' ? (a.asOf ?? '').localeCompare(b.asOf ?? '') : a.name.localeCompare(b.name));
    const [one, other] = [a, b].map(({ figures }) => figures[keys.indexOf(sort)]?.value);
    return one && other ? sign * (Number(one) - Number(other)) : Number(!one) - Number(!other);
  });
}

export function Companies() {
  const { params } = useAddress();
  const [search, sort, isDescending] = [
    params.get('search') ?? '',
    params.get('sort') ?? 'name',
    params.has('descending'),
  ];
  const columns = useHeadlines().overview;
  const keys = columns.map(({ key }) => key);
  const charted = columns[0]?.shortName ?? '';
  const searchInput = useAddressInput('search');
  const found = useAnswer(CompaniesDocument, { search });
  const variables = { companies: found.data?.companies.nodes.map(({ id }) => id) ?? [], keys };
  const trends = useAnswer(TrendDocument, variables, found.isSuccess);
  const rows = trends.data && rowsOf(trends.data, keys, sort, isDescending);
  const total = found.data?.companies.totalCount;
  useEffect(() => {
    if (total === 0 && !search) location.replace(addressOf('import'));
  }, [total, search]);

  const heading = (name: string, label: string) => (
    <th
      key={name}
      scope="col"
      className={keys.includes(name) ? 'number' : undefined}
      aria-sort={sort === name ? (isDescending ? 'descending' : 'ascending') : undefined}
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
                  {rows.map(({ id, name, asOf, ratios, figures }) => (
                    <tr key={id}>
                      <th scope="row">
                        <a href={addressOf('company', { id })}>{name}</a>
                      </th>
                      <td className="date">{asOf ?? 'No filing'}</td>
                      <td>
                        <Sparkline label={`${charted} of ${name} over time`} values={ratios} />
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

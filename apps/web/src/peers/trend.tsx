import { addressOf, derivationAddress } from '../address';
import { graphiqlAddress, useAnswer } from '../api/client';
import { TrendDocument, type TrendQuery } from '../api/generated';
import { Lines } from '../charts/lines';
import { Answered } from '../parts/answer';
import { Headings, Table, ViewHeading } from '../parts/layout';
import { Amount, Change } from '../parts/amount';
import { NothingChosen, QuestionForm, useQuestion } from './question';

function FigureOverTime({ series, rules }: { series: TrendQuery['trend']; rules: string | null }) {
  const [first] = series;
  if (!first) return null;
  const { key, label, unit } = first;
  const dates = [...new Set(series.flatMap(({ points }) => points.map(({ asOf }) => asOf)))].sort();
  const isShared = (name: string): boolean => series.filter(({ company }) => company.name === name).length > 1;
  const dots = series.flatMap(({ company: { id, name }, points }) =>
    points.map(({ asOf, value }) => ({
      line: isShared(name) ? `${name} (${id})` : name,
      x: new Date(asOf),
      y: Number(value ?? NaN),
      href: derivationAddress(key, { id, asOf }),
    })),
  );
  return (
    <section>
      {unit === 'GRADE' || dots.every(({ y }) => Number.isNaN(y)) ? (
        <h2>{label}</h2>
      ) : (
        <Lines label={label} unit={unit} dots={dots} />
      )}
      <Table label={label}>
        <Headings names={['Company', ...dates, 'Change', 'Bridge']} noWrap />
        <tbody>
          {series.map(({ company: { id, name }, points, change, ...figure }, at) => {
            const valued = points.filter(({ value }) => value);
            return (
              <tr key={at}>
                <th scope="row">
                  <a href={addressOf('company', { id })}>{name}</a>
                </th>
                {dates.map((date) => (
                  <td key={date} className="number">
                    {points
                      .filter(({ asOf }) => asOf === date)
                      .map((point) => (
                        <Amount key={date} figure={{ ...figure, ...point }} whose={{ id, asOf: date }} />
                      ))}
                  </td>
                ))}
                <td className="number">
                  <Change value={change} unit={unit} />
                </td>
                <td className="number">
                  {valued.length > 1 && unit !== 'GRADE' && (
                    <a
                      href={addressOf('bridge', { id, key, rules, from: valued.at(-2)?.asOf, to: valued.at(-1)?.asOf })}
                    >
                      Why?
                    </a>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </Table>
    </section>
  );
}

export function Trend() {
  const question = useQuestion();
  const { variables } = question;
  const answer = useAnswer(TrendDocument, variables);
  const points = answer.data?.trend.flatMap(({ company, key, unit, points: own }) =>
    own.map((point) => [
      company.id,
      key,
      variables.per,
      point.asOf,
      point.value,
      unit,
      String(point.isReported),
      point.missing,
    ]),
  );
  return (
    <>
      <ViewHeading
        title="Trend"
        query={graphiqlAddress(TrendDocument, variables)}
        rows={points && [['company', 'key', 'per', 'asOf', 'value', 'unit', 'isReported', 'missing'], ...points]}
      />
      <QuestionForm question={question} />
      <Answered to={answer}>
        {({ trend }) =>
          trend.length ? (
            variables.keys.map((key) => (
              <FigureOverTime key={key} series={trend.filter((series) => series.key === key)} rules={variables.rules} />
            ))
          ) : (
            <NothingChosen />
          )
        }
      </Answered>
    </>
  );
}

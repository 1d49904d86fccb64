import { Fragment } from 'react';
import { change, useAddress, type Whose } from '../address';
import { graphiqlAddress, useAnswer } from '../api/client';
import { BridgeDocument, type BridgeQuery, TrendDocument } from '../api/generated';
import { numericKeys, useHeadlines } from '../api/headlines';
import { Waterfall } from '../charts/bars';
import { display, withUnit } from '../format';
import { Answered } from '../parts/answer';
import { CompanyChoice, useCompanyId } from '../parts/company-choice';
import { Choice, KeySearch, RulesChoice } from '../parts/fields';
import { Headings, Table, ViewHeading } from '../parts/layout';
import { Amount, Change } from '../parts/amount';

function Causes({
  attribution: { label, unit, before, after, parts, notes },
  figure: key,
  from,
  to,
}: BridgeQuery & { figure: string; from: Whose; to: Whose }) {
  const moving = parts.filter(({ amount }) => Number(amount) !== 0);
  // With only one or two parts, the chart shows their details instead.
  const showsDetails = moving.length < 3;
  const steps: { label: string; amount: string }[] = [];
  for (const part of moving) {
    if (showsDetails && part.details.length > 1) steps.push(...part.details);
    else steps.push(part);
  }
  const end = (whose: Whose, value: string) => (
    <tr className="total">
      <th scope="row">As of {whose.asOf}</th>
      <td className="number">
        <Amount figure={{ key, unit, value }} whose={whose} />
      </td>
      <td colSpan={3} />
    </tr>
  );
  const bars = [
    { label: from.asOf ?? '', value: Number(before), isTotal: true },
    ...steps.map((step) => ({ label: step.label, value: Number(step.amount) })),
    { label: to.asOf ?? '', value: Number(after), isTotal: true },
  ];
  return (
    <>
      {notes.map((note) => (
        <p key={note} className="caution">
          {note}
        </p>
      ))}
      <Waterfall label={label} unit={unit} bars={bars} />
      <Table label="Causes">
        <Headings names={['Cause', withUnit('Effect', unit), 'Of which', 'Securities', 'Carrying value, $']} />
        <tbody>
          {end(from, before)}
          {parts.map((part) => (
            <Fragment key={part.id}>
              <tr>
                <th scope="row">{part.label}</th>
                <td className="number">
                  <Change value={part.amount} unit={unit} />
                </td>
                <td colSpan={3} />
              </tr>
              {part.details.map(({ id, label: name, amount, securities, carryingValue }) => (
                <tr key={id} className="detail">
                  <th scope="row">{name}</th>
                  <td />
                  <td className="number">
                    <Change value={amount} unit={unit} />
                  </td>
                  <td className="number">{securities?.toLocaleString('en-US')}</td>
                  <td className="number" title={carryingValue ?? undefined}>
                    {carryingValue && display({ value: carryingValue, unit: 'DOLLARS' })}
                  </td>
                </tr>
              ))}
            </Fragment>
          ))}
          {end(to, after)}
        </tbody>
      </Table>
    </>
  );
}

export function Bridge() {
  const { params } = useAddress();
  const id = useCompanyId();
  const rules = params.get('rules');
  const { summary } = useHeadlines();
  const headlineKeys = numericKeys(summary);
  const shortNames = new Map(summary.map(({ key, shortName }) => [key, shortName]));
  const history = useAnswer(TrendDocument, { companies: [id ?? ''], keys: headlineKeys, rules }, Boolean(id));
  const series = history.data?.trend ?? [];
  const dates = series[0]?.points.map(({ asOf }) => asOf) ?? [];
  const to = params.get('to') ?? dates.at(-1);
  const from = params.get('from') ?? dates.findLast((date) => date < (to ?? ''));
  const inBoth = series.filter(
    ({ points }) => points.filter(({ asOf, value }) => value && [from, to].includes(asOf)).length === 2,
  );
  const key = params.get('key') ?? inBoth[0]?.key;
  const variables = {
    key: key ?? '',
    from: { company: id ?? '', asOf: from, rules },
    to: { company: id ?? '', asOf: to, rules },
  };
  const answer = useAnswer(BridgeDocument, variables, history.isSuccess && Boolean(from) && Boolean(key));
  const causes = answer.data?.attribution.parts.flatMap((part) =>
    part.details.length
      ? part.details.map((detail) => [part.label, detail.label, detail.amount, detail.securities, detail.carryingValue])
      : [[part.label, '', part.amount]],
  );
  return (
    <>
      <ViewHeading
        title="Bridge"
        query={graphiqlAddress(BridgeDocument, variables)}
        rows={causes && [['part', 'detail', 'amount', 'securities', 'carryingValue'], ...causes]}
      />
      <div className="controls">
        <CompanyChoice resets={['from', 'to']} />
        <Choice
          label="From"
          value={from}
          options={from ? dates : ['', ...dates]}
          onChange={(date) => change({ from: date })}
        />
        <Choice label="To" value={to} options={dates} onChange={(date) => change({ to: date })} />
        <Choice
          label="Figure"
          value={key}
          options={inBoth.map((one) => [one.key, shortNames.get(one.key) ?? one.label] as const)}
          onChange={(chosen) => change({ key: chosen })}
        />
        <KeySearch label="Another figure" onChoose={(chosen) => change({ key: chosen })} />
        <RulesChoice value={rules} />
      </div>
      <Answered to={history}>
        {() => {
          if (!id || !from)
            return <p className="quiet">A bridge needs two dates, and this company has no earlier filing.</p>;
          if (!key) return <p className="quiet">No main result has a value at both dates. Choose another figure.</p>;
          return (
            <Answered to={answer}>
              {(found) => <Causes {...found} figure={key} from={{ id, asOf: from }} to={{ id, asOf: to }} />}
            </Answered>
          );
        }}
      </Answered>
    </>
  );
}

import { change, useAddress } from '../address';
import { graphiqlAddress, useAnswer } from '../api/client';
import { CompanyDocument, WhatIfDocument } from '../api/generated';
import { withUnit } from '../format';
import { Answered, Failure, Notices } from '../parts/answer';
import { CompanyChoice, useCompanyId } from '../parts/company-choice';
import { Chips, Choice, KeySearch, RulesChoice } from '../parts/fields';
import { Headings, Table, ViewHeading } from '../parts/layout';
import { Amount, Change } from '../parts/amount';
import { ChangeForm, changesOf, describeChange } from './changes';

export function WhatIf() {
  const { params } = useAddress();
  const id = useCompanyId() ?? '';
  const rules = params.get('rules');
  const changes = params.getAll('change');
  const found = useAnswer(CompanyDocument, { id, asOf: params.get('asOf'), rules }, Boolean(id));
  const { filing, filings } = found.data?.company ?? {};
  const variables = {
    filing: { company: id, asOf: filing?.asOf, rules },
    changes: changesOf(changes),
    keys: params.has('key') ? params.getAll('key') : undefined,
  };
  const answer = useAnswer(WhatIfDocument, variables, found.isSuccess);
  const figures = answer.data?.whatIf.figures;
  const known = new Set(filing?.capital.warnings.map(({ cause }) => cause));
  const afterChanges = changes.length ? (answer.data?.whatIf.warnings ?? []) : [];
  const warnings = afterChanges.filter(({ isRoutine, cause }) => !isRoutine && !known.has(cause));

  return (
    <>
      <ViewHeading
        title="What if"
        query={graphiqlAddress(WhatIfDocument, variables)}
        rows={
          figures && [
            ['key', 'label', 'before', 'after', 'change', 'unit'],
            ...figures.map((row) => [row.key, row.label, row.before, row.after, row.change, row.unit]),
          ]
        }
      />
      <div className="controls">
        <CompanyChoice resets={['asOf']} />
        <Choice
          label="As of"
          value={filing?.asOf}
          options={filings?.nodes.map(({ asOf }) => asOf).reverse() ?? []}
          onChange={(asOf) => change({ asOf })}
        />
        <RulesChoice value={rules} />
        <KeySearch
          label="Add a figure"
          onChoose={(key) => change({ key: [...new Set([...(figures?.map((row) => row.key) ?? []), key])] })}
        />
      </div>
      <ChangeForm onAdd={(added) => change({ change: [...changes, added] })} />
      <Chips items={changes.map(describeChange)} onRemove={(at) => change({ change: changes.toSpliced(at, 1) })} />
      <p className="quiet">
        {changes.length
          ? 'Nothing is stored. Trades are not funded, and do not change capital.'
          : 'Add a change to see its effect.'}
      </p>
      {found.error && <Failure error={found.error} />}
      {id && !found.error && (
        <Answered to={answer}>
          {({ whatIf }) => (
            <Table label="Before and after">
              <Headings names={['Figure', 'Before', 'After', 'Change']} />
              <tbody>
                {whatIf.figures.map((row) => (
                  <tr key={row.key}>
                    <th scope="row">{withUnit(row.label, row.unit)}</th>
                    <td className="number">
                      <Amount figure={{ ...row, value: row.before }} whose={{ id, asOf: filing?.asOf }} />
                    </td>
                    <td className="number">
                      <Amount figure={{ ...row, value: row.after }} />
                    </td>
                    <td className="number">
                      <Change value={row.change} unit={row.unit} />
                    </td>
                  </tr>
                ))}
              </tbody>
            </Table>
          )}
        </Answered>
      )}
      {warnings.length > 0 && (
        <section className="caution" aria-label="Warnings">
          <Notices notices={warnings} />
        </section>
      )}
    </>
  );
}

import type { ReactNode } from 'react';
import { change, useAddress } from '../address';
import { useAnswer } from '../api/client';
import { SessionDocument } from '../api/generated';
import { numericKeys, useHeadlines } from '../api/headlines';
import { useCompanies } from '../parts/company-choice';
import { Chips, Choice, KeySearch, RulesChoice } from '../parts/fields';

const DEFAULT_COMPANY_COUNT = 6;

/** The companies and figures in the address, or a few defaults. */
export function useQuestion() {
  const defaultKeys = numericKeys(useHeadlines().overview);
  const { params } = useAddress();
  const all = useCompanies();
  const isChosen = params.has('chosen');
  const companies =
    params.has('company') || isChosen
      ? params.getAll('company')
      : all.slice(0, DEFAULT_COMPANY_COUNT).map(({ id }) => id);
  const keys = params.has('key') || isChosen ? params.getAll('key') : defaultKeys;
  return {
    all,
    variables: { companies, keys, per: params.get('per'), rules: params.get('rules') },
  };
}

export function QuestionForm({
  question: { all, variables },
  children,
}: {
  question: ReturnType<typeof useQuestion>;
  children?: ReactNode;
}) {
  const { companies, keys, per, rules } = variables;
  const denominators = useHeadlines().denominators.map(({ key, shortName }) => [key, shortName] as const);
  const groups = useAnswer(SessionDocument, {}).data?.peerGroups ?? [];
  const choose = (ids: readonly string[], figures: readonly string[]): void =>
    change({ company: [...new Set(ids)], key: [...new Set(figures)], chosen: 'yes' });
  const nameOf = (id: string): string => all.find((company) => company.id === id)?.name ?? id;
  return (
    <>
      <div className="controls">
        <Choice
          label="Add a company"
          value=""
          options={[
            ['', 'Choose…'],
            ...all.filter(({ id }) => !companies.includes(id)).map(({ id, name }) => [id, name] as const),
          ]}
          onChange={(id) => choose([...companies, id], keys)}
        />
        {groups.length > 0 && (
          <Choice
            label="Use a peer group"
            value=""
            options={[['', 'Choose…'], ...groups.map(({ id }) => id)]}
            onChange={(name) => choose(groups.find(({ id }) => id === name)?.companies.map(({ id }) => id) ?? [], keys)}
          />
        )}
        <KeySearch label="Add a figure" onChoose={(key) => choose(companies, [...keys, key])} />
        <Choice
          label="Divide by"
          value={per}
          options={[['', 'None'], ...denominators]}
          onChange={(key) => change({ per: key })}
        />
        <RulesChoice value={rules} />
        {children}
      </div>
      <Chips items={companies.map(nameOf)} onRemove={(at) => choose(companies.toSpliced(at, 1), keys)} />
      <Chips items={keys} onRemove={(at) => choose(companies, keys.toSpliced(at, 1))} />
    </>
  );
}

export const NothingChosen = () => <p className="quiet">Choose at least one company and one figure.</p>;

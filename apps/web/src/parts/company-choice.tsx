import type { ComponentType } from 'react';
import { addressOf, change, useAddress } from '../address';
import { useAnswer } from '../api/client';
import { CompaniesDocument } from '../api/generated';
import { Answered } from './answer';
import { Choice } from './fields';

const useAllCompanies = () => useAnswer(CompaniesDocument, { search: '' });
export const useCompanies = () => useAllCompanies().data?.companies.nodes ?? [];

/** For a view that has nothing to show until the companies are known. */
export const givenCompanies = (View: ComponentType) =>
  function GivenCompanies() {
    return (
      <Answered to={useAllCompanies()}>
        {({ companies }) =>
          companies.totalCount ? (
            <View />
          ) : (
            <>
              <h1>There are no companies yet</h1>
              <a href={addressOf('import')}>Import a file</a>
            </>
          )
        }
      </Answered>
    );
  };

/** The company in the address, or else the first. */
export function useCompanyId(): string | undefined {
  const { params } = useAddress();
  const companies = useCompanies();
  return params.get('id') ?? companies[0]?.id;
}

/** `resets` are the parameters that mean nothing for another company. */
export function CompanyChoice({ resets }: { resets: readonly string[] }) {
  const id = useCompanyId();
  const companies = useCompanies();
  return (
    <Choice
      label="Company"
      value={id}
      options={companies.map((company) => [company.id, company.name] as const)}
      onChange={(chosen) => change({ id: chosen, ...Object.fromEntries(resets.map((name) => [name, null])) })}
    />
  );
}

import { change, useAddress } from '../address';
import { useAnswer } from '../api/client';
import { CompaniesDocument } from '../api/generated';
import { Choice } from './fields';

const useCompanies = () => useAnswer(CompaniesDocument, { search: '' }).data?.companies.nodes;

/** The company in the address, or else the first. */
export function useCompanyId(): string | undefined {
  const [{ params }, companies] = [useAddress(), useCompanies()];
  return params.get('id') ?? companies?.[0]?.id;
}

/** `resets` are the parameters that mean nothing for another company. */
export function CompanyChoice({ resets }: { resets: readonly string[] }) {
  const [id, companies] = [useCompanyId(), useCompanies()];
  if (companies?.length === 0) return <p className="quiet">There are no companies yet.</p>;
  return (
    <Choice
      label="Company"
      value={id}
      options={companies?.map((company) => [company.id, company.name] as const) ?? []}
      onChange={(chosen) => change({ id: chosen, ...Object.fromEntries(resets.map((name) => [name, null])) })}
    />
  );
}

import type { Filing, Reading, StoredSubsidiary } from '@ballast/capital';
import type { IsoDate } from '@ballast/core';
import type { Company } from '@ballast/store';
import type { Tools } from '../compute/tools';
import { unpackReading } from '../documents';
import type { PreparedImport } from './prepare-reading';
import { earlierFiling } from './replacement';

/** The company with that id, or else with that name however it is abbreviated. */
export async function knownCompany({ id, name }: Company, known: readonly Company[]): Promise<Company | undefined> {
  const { companyIdOf } = await import('@ballast/statement');
  const named = known.filter((company) => companyIdOf(company.name) === companyIdOf(name));
  return known.find((company) => company.id === id) ?? (named.length === 1 ? named[0] : undefined);
}

/** Finds a subsidiary's filing among those that are being imported, or else among those stored. */
export const subsidiaryFinder =
  (asOf: IsoDate, tools: Tools, alongside: readonly PreparedImport[] = []) =>
  async ({ company, name }: { company: string; name: string }): Promise<StoredSubsidiary | undefined> => {
    const sought = { id: company, name };
    const sameDate = alongside.filter(({ revision }) => revision.asOf === asOf);
    const sent = await knownCompany(
      sought,
      sameDate.map((one) => one.company),
    );
    const fresh = sameDate.find((one) => one.company === sent);
    const id = sent?.id ?? (await knownCompany(sought, (await tools.companies?.()) ?? []))?.id;
    const filing = fresh ? unpackReading(fresh.document).filing : (await earlierFiling(id, asOf, tools))?.filing;
    return filing && { filing, source: `the filing of ${String(id)} as of ${asOf}` };
  };

/** A filing of the reported results alone, for each earlier year in a statement's five-year history. */
export function earlierYears({ file, filing: { company, naic, asOf, sources = [] } }: Reading): Reading[] {
  return (naic?.priorYears ?? []).map(({ year, ...reported }, at) => {
    const from = `naic.priorYears.${at}.`;
    const filing: Filing = {
      format: '1',
      company,
      asOf: `${year}-12-31`,
      note: `Reported results only, from the five-year history in the annual statement as of ${asOf}.`,
      naic: { headline: 'reported', reported },
      sources: sources
        .filter(({ input }) => input.startsWith(from))
        .map((one) => ({ ...one, input: one.input.replace(from, 'naic.reported.') })),
    };
    return { file, filing, warnings: [] };
  });
}

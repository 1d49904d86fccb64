import type { Notice } from '@ballast/core';
import { insertAssessments } from './assessment.repository';
import type { Database, Transaction } from './database';
import type { PreparedImport } from './prepare-import';
import type { Revision } from './revision.repository';

export interface Imported {
  readonly revision: Revision;
  /** False if the company's latest revision at that date had the same content. */
  readonly isNew: boolean;
  readonly warnings: readonly Notice[];
}

async function insert(
  transaction: Transaction,
  { company, revision, document, rows, warnings }: PreparedImport,
  importedBy: string,
): Promise<Imported> {
  await transaction.$executeRaw`INSERT INTO "Company" ("id", "name") VALUES (${company.id}, ${company.name}) ON CONFLICT DO NOTHING`;
  const latest = await transaction.revision.findFirst({
    where: { companyId: company.id, asOf: revision.asOf },
    orderBy: { number: 'desc' },
  });
  if (latest?.contentHash === revision.contentHash) return { revision: latest, isNew: false, warnings };

  const data = { ...revision, number: (latest?.number ?? 0) + 1, importedAt: new Date().toISOString(), importedBy };
  await transaction.revision.createMany({ data });
  await transaction.revisionInput.createMany({ data: { revisionId: revision.id, document } });
  await insertAssessments(transaction, [rows]);
  return { revision: data, isNew: true, warnings };
}

/** Stores all the filings, or none. */
export function commitImport(
  database: Database,
  prepared: readonly PreparedImport[],
  importedBy: string,
): Promise<Imported[]> {
  return database.write(async (transaction) => {
    const imported = [];
    for (const filing of prepared) imported.push(await insert(transaction, filing, importedBy));
    return imported;
  });
}

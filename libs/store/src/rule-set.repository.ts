import { audit, type Author } from './audit.repository';
import { LOCKS } from './locks';
import type { RuleSetDefinition } from '@ballast/core';
import type { Database } from './database';
import { storable } from './text';

/** Users' own rule sets. One never changes under its id, so that results under it can be cited. */
export class RuleSetRepository {
  constructor(private readonly database: Database) {}

  async all(): Promise<RuleSetDefinition[]> {
    const rows = await this.database.read.ruleSet.findMany({ orderBy: { id: 'asc' } });
    return rows.map(({ definition }) => JSON.parse(definition) as RuleSetDefinition);
  }

  /** False if a different rule set has its id. */
  add(ruleSet: RuleSetDefinition, author: Author): Promise<boolean> {
    const { id } = ruleSet;
    const definition = JSON.stringify(ruleSet);
    return this.database.write([LOCKS.ruleSets], async (transaction) => {
      const added =
        await transaction.$executeRaw`INSERT INTO "RuleSet" ("id", "definition") VALUES (${id}, ${definition}) ON CONFLICT DO NOTHING`;
      if (added > 0) await audit(transaction, author, [{ target: id }]);
      const stored = await transaction.ruleSet.findUnique({ where: { id } });
      return stored?.definition === definition;
    });
  }

  /** Deletes the assessments under it too. False if there is no such rule set. */
  delete(id: string, author: Author): Promise<boolean> {
    return this.database.write([LOCKS.ruleSets], async (transaction) => {
      const { count } = await transaction.ruleSet.deleteMany({ where: { id: storable(id) } });
      if (count === 0) return false;
      await transaction.assessment.deleteMany({ where: { rules: id } });
      await audit(transaction, author, [{ target: id }]);
      return true;
    });
  }
}

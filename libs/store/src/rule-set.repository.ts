import { BUILT_IN_RULES } from '@ballast/capital';
import { quoted, refuse, type RuleBook, type RuleSetDefinition } from '@ballast/core';
import type { Access } from './access';
import type { Database } from './database';
import { storable } from './names';

/** Users' own rule sets. One never changes under its id, so that results under it can be quoted. */
export class RuleSetRepository {
  constructor(
    private readonly database: Database,
    private readonly access: Access,
  ) {}

  /** The built-in rule sets and the stored ones. */
  async book(): Promise<RuleBook> {
    const rows = await this.database.read.ruleSet.findMany({ orderBy: { id: 'asc' } });
    return BUILT_IN_RULES.with(rows.map(({ definition }) => JSON.parse(definition) as RuleSetDefinition));
  }

  async add(ruleSet: RuleSetDefinition): Promise<void> {
    this.access.requireSharedWrite();
    const { id } = ruleSet;
    const definition = JSON.stringify(ruleSet);
    await this.database.write(async (transaction) => {
      await transaction.$executeRaw`INSERT INTO "RuleSet" ("id", "definition") VALUES (${id}, ${definition}) ON CONFLICT DO NOTHING`;
      const stored = await transaction.ruleSet.findUnique({ where: { id } });
      if (stored?.definition !== definition)
        refuse(
          'DUPLICATE_RULES',
          `A different rule set ${quoted(id)} is stored. Delete it first, or choose another id.`,
        );
    });
  }

  async delete(id: string): Promise<void> {
    this.access.requireSharedWrite();
    await this.database.write(async ({ ruleSet, assessment }) => {
      const { count } = await ruleSet.deleteMany({ where: { id: storable(id) } });
      if (!count) refuse('UNKNOWN_RULES', `There is no rule set of your own with the id ${quoted(id)}.`);
      await assessment.deleteMany({ where: { rules: id } });
    });
  }
}

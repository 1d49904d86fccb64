import { BUILT_IN_RULES } from '@ballast/capital';
import { type IsoDate, quoted, refuse, type RuleBook, type RuleSet, type RuleSetDefinition } from '@ballast/core';
import type { Runner } from './compute/tasks';
import { authorizeFiles, type Files } from './files';
import type { Gateway } from './gateway';

const ruleSetOf = (definition: RuleSetDefinition): RuleSet => BUILT_IN_RULES.with([definition]).named(definition.id);

export class RuleSetService {
  constructor(
    private readonly gateway: Gateway,
    private readonly runner: Runner,
  ) {}

  /** The built-in rule sets and the stored ones. Listing them does not create a database. */
  async book(): Promise<RuleBook> {
    if (!this.gateway.hasDatabase()) return BUILT_IN_RULES;
    const { ruleSets } = await this.gateway.read();
    return BUILT_IN_RULES.with(await ruleSets.all());
  }

  /** A book that has these rule sets, if they exist. It asks the database only for one that is not built in. */
  async bookFor(ids: readonly (string | null | undefined)[]): Promise<RuleBook> {
    return ids.some((id) => id && !BUILT_IN_RULES.has(id)) ? this.book() : BUILT_IN_RULES;
  }

  /** The named rule set, or by default the one in force on the date. */
  async choose(asOf: IsoDate, id?: string | null): Promise<RuleSet> {
    return (await this.bookFor([id])).choose(asOf, id);
  }

  /** A user's own rule set, from its one file, without storing it. */
  async read(file: Files): Promise<RuleSet> {
    authorizeFiles(this.gateway.access, file);
    return ruleSetOf(await this.runner.run('readRuleSet', file));
  }

  async add(file: Files): Promise<RuleSet> {
    const change = { kind: 'addRuleSet' } as const;
    this.gateway.authorize(change);
    const ruleSet = await this.read(file);
    const isStored = await this.gateway.change(change, ({ ruleSets }, author) =>
      ruleSets.add(ruleSet.definition, author),
    );
    if (!isStored) {
      refuse(
        'DUPLICATE_RULES',
        `A different rule set ${quoted(ruleSet.id)} is already stored. Delete it first, or choose another id.`,
      );
    }
    return ruleSet;
  }

  async delete(id: string): Promise<void> {
    const existed = await this.gateway.change({ kind: 'deleteRuleSet' }, ({ ruleSets }, author) =>
      ruleSets.delete(id, author),
    );
    if (!existed) refuse('UNKNOWN_RULES', `There is no custom rule set with the id ${quoted(id)}.`);
  }
}

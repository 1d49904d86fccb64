import type { IsoDate } from './dates';
import { refuse } from './faults';
import { quoted } from './text';
import { RuleSet, type RuleSetDefinition } from './rule-set';

const dayBefore = (date: IsoDate): IsoDate => new Date(Date.parse(date) - 1).toISOString().slice(0, 10);

/** The rule sets that can be chosen, by date or by id. */
export class RuleBook {
  readonly all: readonly RuleSet[];
  private readonly byId = new Map<string, RuleSet>();

  /** A definition comes after the one that it extends, and dated ones come oldest first. */
  constructor(private readonly definitions: readonly RuleSetDefinition[]) {
    definitions.forEach((definition, index) => {
      const base = definition.extends === undefined ? undefined : this.named(definition.extends);
      const next =
        definition.effectiveFrom && definitions.slice(index + 1).find((later) => later.effectiveFrom)?.effectiveFrom;
      this.byId.set(definition.id, new RuleSet(definition, base, next ? dayBefore(next) : undefined));
    });
    this.all = [...this.byId.values()];
  }

  /** The last of those that are in force by date. */
  get latest(): RuleSet {
    return this.choose('9999-12-31');
  }

  with(definitions: readonly RuleSetDefinition[]): RuleBook {
    return definitions.length ? new RuleBook([...this.definitions, ...definitions]) : this;
  }

  has(id: string): boolean {
    return this.byId.has(id);
  }

  named(id: string): RuleSet {
    return (
      this.byId.get(id) ??
      refuse('UNKNOWN_RULES', `There is no rule set ${quoted(id)}. There are: ${[...this.byId.keys()].join(', ')}.`)
    );
  }

  /** The named rule set, or by default the one in force on the date. */
  choose(asOf: IsoDate, id?: string | null): RuleSet {
    if (id !== undefined && id !== null) return this.named(id);
    const inForce = this.all.findLast(
      ({ definition }) => definition.effectiveFrom !== undefined && definition.effectiveFrom <= asOf,
    );
    return inForce ?? refuse('UNKNOWN_RULES', `No rule set was in force on ${asOf}.`);
  }
}

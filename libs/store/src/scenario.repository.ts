import type { NamedScenario } from '@ballast/analysis';
import { audit, type Author } from './audit.repository';
import type { Database } from './database';
import { LOCKS } from './locks';
import { storable } from './text';

/** Users' own stress scenarios. No stored result rests on one, so it can be replaced. */
export class ScenarioRepository {
  constructor(private readonly database: Database) {}

  async all(): Promise<NamedScenario[]> {
    const rows = await this.database.read.scenario.findMany({ orderBy: { id: 'asc' } });
    return rows.map(({ definition }) => JSON.parse(definition) as NamedScenario);
  }

  set(scenario: NamedScenario, author: Author): Promise<void> {
    const { id } = scenario;
    return this.database.write([LOCKS.scenarios], async (transaction) => {
      await transaction.scenario.deleteMany({ where: { id } });
      await transaction.scenario.createMany({ data: { id, definition: JSON.stringify(scenario) } });
      await audit(transaction, author, [{ target: id }]);
    });
  }

  /** False if there is no such scenario. */
  delete(id: string, author: Author): Promise<boolean> {
    return this.database.write([LOCKS.scenarios], async (transaction) => {
      const { count } = await transaction.scenario.deleteMany({ where: { id: storable(id) } });
      if (count > 0) await audit(transaction, author, [{ target: id }]);
      return count > 0;
    });
  }
}

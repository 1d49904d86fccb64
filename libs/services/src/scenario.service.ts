import { BUILT_IN_SCENARIOS, builtInScenario, type NamedScenario } from '@ballast/analysis';
import { type Notice, quoted, refuse, suggestion } from '@ballast/core';
import { basename } from 'node:path';
import type { Runner } from './compute/tasks';
import { authorizeFiles, type Files } from './files';
import type { Gateway } from './gateway';

/** A built-in or stored scenario's id, or the file of one, followed by any that it names. */
export type ScenarioChoice = string | Files;

/** The importer's folder names are private. */
const withoutFolders = (scenario: NamedScenario): NamedScenario =>
  JSON.parse(JSON.stringify(scenario), (key, value: unknown) =>
    key === 'file' ? basename(String(value)) : value,
  ) as NamedScenario;

export class ScenarioService {
  constructor(
    private readonly gateway: Gateway,
    private readonly runner: Runner,
  ) {}

  /** The built-in scenarios and the stored ones. Listing them does not create a database. */
  async all(): Promise<NamedScenario[]> {
    const stored = this.gateway.hasDatabase() ? await (await this.gateway.read()).scenarios.all() : [];
    return [...BUILT_IN_SCENARIOS, ...stored];
  }

  async require(id: string): Promise<NamedScenario> {
    const all = builtInScenario(id) ? BUILT_IN_SCENARIOS : await this.all();
    const known = all.map((scenario) => scenario.id);
    return (
      all[known.indexOf(id)] ??
      refuse('UNKNOWN_SCENARIO', `There is no scenario ${quoted(id)}.${suggestion(id, known)}`)
    );
  }

  /** One from a file is named after that, unless it has an id. */
  async choose(choice: ScenarioChoice): Promise<{ scenario: NamedScenario; warnings: readonly Notice[] }> {
    if (typeof choice === 'string') return { scenario: await this.require(choice), warnings: [] };
    authorizeFiles(this.gateway.access, choice);
    const { scenario, file, warnings } = await this.runner.run('readScenario', choice);
    const id =
      scenario.id ??
      basename(file)
        .replace(/\.\w+$/, '')
        .replace(/[^\w-]+/g, '-')
        .slice(0, 64);
    return { scenario: { ...scenario, id, name: scenario.name ?? id }, warnings };
  }

  /** Stores a scenario, in place of any with its id. */
  async set(files: Files): Promise<NamedScenario> {
    const change = { kind: 'setScenario' } as const;
    this.gateway.authorize(change);
    const scenario = withoutFolders((await this.choose(files)).scenario);
    if (!scenario.id || builtInScenario(scenario.id))
      refuse('INVALID_VALUE', 'Give the scenario an id that no built-in one has.', { column: 'id' });
    await this.gateway.change(change, ({ scenarios }, author) => scenarios.set(scenario, author));
    return scenario;
  }

  async delete(id: string): Promise<void> {
    const existed = await this.gateway.change({ kind: 'deleteScenario' }, ({ scenarios }, author) =>
      scenarios.delete(id, author),
    );
    if (!existed) refuse('UNKNOWN_SCENARIO', `There is no stored scenario with the id ${quoted(id)}.`);
  }
}

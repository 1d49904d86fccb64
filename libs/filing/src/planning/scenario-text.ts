import { yamlText } from '../yaml-text';
import type { Scenario } from './scenario.schema';

/** A scenario as a file to edit. A matrix of its own is named, and not written out. */
export function scenarioText({ id, name, source, adapted, migration, ...shocks }: Scenario): Promise<string> {
  const { transitions, ...given } = migration ?? {};
  const content = {
    id,
    name,
    source,
    adapted,
    ...shocks,
    migration: migration && { ...given, matrix: transitions && 'your-matrix.csv' },
  };
  return yamlText(
    JSON.parse(JSON.stringify(content), (key, value: unknown) => (key === 'place' ? undefined : value)) as object,
  );
}

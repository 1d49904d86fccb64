import { field, type RuleBook, type RuleSetDefinition } from '@ballast/core';
import * as z from 'zod';
import { DocumentReader } from './document-reader';
import type { FileSource } from './files';
import { overridden } from './overrides';
import { readDocument } from './read-document';

const ruleSetSchema = z.strictObject({
  id: field.text('The name by which it is chosen.'),
  name: field.text('What it is.').optional(),
  extends: field.text('The built-in rule set that supplies every other factor.'),
  factors: field.table(
    'The factors that it overrides.',
    z.strictObject({
      key: field.text('The factor’s key.'),
      value: field.number('Its value, as a fraction.'),
      source: field.text('Where the value comes from.').optional(),
    }),
  ),
});

/** Reads a user's rule set, which overrides single factors of one in `builtIn`. */
export async function readRuleSet(file: string, files: FileSource, builtIn: RuleBook): Promise<RuleSetDefinition> {
  const reader = new DocumentReader(
    await readDocument(file, await files.read(file), []),
    { files, firstYear: 2000 },
    [],
  );
  const stated = await reader.read(ruleSetSchema);
  reader.faults.throwIfAny();

  const ids = builtIn.all.map(({ id }) => id);
  if (ids.includes(stated.id))
    reader.fault(['id'], 'INVALID_VALUE', 'A built-in rule set has this id. Choose another.');
  if (!/^[\w-]{1,64}$/.test(stated.id))
    reader.fault(['id'], 'INVALID_VALUE', 'An id has up to 64 letters, digits, hyphens and underscores.');
  if (!ids.includes(stated.extends))
    reader.fault(['extends'], 'UNKNOWN_RULES', `This must be one of: ${ids.join(', ')}.`);
  reader.faults.throwIfAny();

  const factors = overridden(
    builtIn.named(stated.extends),
    stated.factors,
    `Rule set ${stated.id}`,
    reader.fault.bind(reader),
  );
  reader.faults.throwIfAny();
  return { id: stated.id, name: stated.name ?? stated.id, extends: stated.extends, factors };
}

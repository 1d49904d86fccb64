import {
  Decimal,
  type Factor,
  field,
  quoted,
  type Report,
  type RuleBook,
  type RuleSet,
  type RuleSetDefinition,
  suggestion,
} from '@ballast/core';
import * as z from 'zod';
import { readDocument } from './document';
import { DocumentReader } from './document-reader';
import type { FileSource } from './files';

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

/** Catches a percentage given for a fraction, and a wrong sign. */
function rangeFault({ key, value: usual, unit }: Factor, value: Decimal): string | undefined {
  if (key.endsWith('correlation')) return value.abs().gt(1) ? 'A correlation is from -1 to 1.' : undefined;
  if (value.isNegative()) return 'This must not be negative.';
  const isFraction =
    (unit === 'factor' || unit === 'ratio') && !/\.(size|level|market)\./.test(key) && new Decimal(usual ?? 0).lte(1);
  return isFraction && value.gt(1) ? `This is a fraction, now ${String(usual)}: write 0.02 for 2%.` : undefined;
}

export interface Override {
  readonly key: string;
  readonly value: string;
  readonly source?: string;
}

/** A rule set's factors with the user's values, each checked against the one that it replaces. */
export function overridden(
  { id, factors }: RuleSet,
  overrides: readonly Override[],
  origin: string,
  report: Report,
): Factor[] {
  return overrides.flatMap(({ key, value, source = origin }, at): Factor[] => {
    const usual = factors.get(key);
    if (!usual)
      report(
        ['factors', at, 'key'],
        'UNKNOWN_KEY',
        `${id} has no factor ${quoted(key)}.${suggestion(key, factors.keys())}`,
      );
    if (overrides.findIndex((other) => other.key === key) < at)
      report(['factors', at, 'key'], 'INVALID_VALUE', 'This factor is given twice.');
    const fault = usual && rangeFault(usual, new Decimal(value));
    if (fault) report(['factors', at, 'value'], 'INVALID_VALUE', fault);
    return usual ? [{ ...usual, value, source, mark: 'assumption' }] : [];
  });
}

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

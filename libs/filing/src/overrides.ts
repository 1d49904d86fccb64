import { Decimal, type Factor, quoted, type Report, type RuleSet, suggestion } from '@ballast/core';

/** Catches a percentage given for a fraction, and a wrong sign. */
function rangeFault({ value: usual, unit, range }: Factor, value: Decimal): string | undefined {
  if (range === 'correlation') return value.abs().gt(1) ? 'A correlation is from -1 to 1.' : undefined;
  if (value.isNegative()) return 'This must not be negative.';
  const isFraction = (unit === 'factor' || unit === 'ratio') && range !== 'multiple' && new Decimal(usual ?? 0).lte(1);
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
    return usual ? [{ key, label: usual.label, unit: usual.unit, source, mark: 'assumption', value }] : [];
  });
}

import { type SyntheticEvent, useState } from 'react';
import type { Changes } from '../api/generated';
import { Choice } from '../parts/fields';

const SELECTION = { designation: 'Designation', issuer: 'Issuer', id: 'Id or CUSIP', assetClass: 'Asset class' };

const KINDS = {
  downgrade: { name: 'Downgrade', fields: { ...SELECTION, notches: 'Notches' }, needs: ['notches'] },
  sell: { name: 'Sell', fields: { ...SELECTION, amount: 'Amount, $', percent: 'Or percent' }, needs: [] },
  buy: {
    name: 'Buy',
    fields: { issuer: 'Issuer', rating: 'Rating', assetClass: 'Asset class', carryingValue: 'Amount, $' },
    needs: ['carryingValue'],
  },
  rateShiftBp: { name: 'Move rates', fields: { bp: 'Basis points' }, needs: ['bp'] },
  inputs: { name: 'Change an input', fields: { path: 'Path', value: 'New value', add: 'Or add' }, needs: ['path'] },
  factors: { name: 'Change a factor', fields: { key: 'Factor', value: 'New value' }, needs: ['key', 'value'] },
} satisfies Record<Exclude<keyof Changes, 'trades'>, { name: string; fields: Record<string, string>; needs: string[] }>;

const EXAMPLES: Readonly<Record<string, string>> = {
  designation: 'Any, or 2.C',
  issuer: 'Any',
  id: 'Any',
  notches: '1',
  rating: 'BBB+',
  path: 'naic.capital.capitalAndSurplus',
  key: 'naic.bond.2B',
};
const NUMERIC = ['amount', 'percent', 'carryingValue', 'add'];

type Kind = keyof typeof KINDS;
const isKind = (name: string | undefined): name is Kind => name !== undefined && Object.hasOwn(KINDS, name);

/** In the address, a change is a query string of its own. */
const partsOf = (change: string): Record<string, string | undefined> => Object.fromEntries(new URLSearchParams(change));

export function describeChange(change: string): string {
  const { kind, ...fields } = partsOf(change);
  const name = isKind(kind) ? KINDS[kind].name : 'Unknown';
  const details = Object.entries(fields).map((entry) => entry.join(' '));
  return `${name}: ${details.join(', ') || 'everything'}`;
}

export function changesOf(changes: readonly string[]): Changes {
  const byKind: Partial<Record<Kind, object[]>> = {};
  for (const change of changes) {
    const { kind, notches, ...fields } = partsOf(change);
    if (!isKind(kind)) continue;
    const entry = notches ? { ...fields, notches: Number(notches) } : fields;
    byKind[kind] = [...(byKind[kind] ?? []), entry];
  }
  const { rateShiftBp: moves, ...lists } = byKind;
  const shift = moves?.reduce((sum, move) => sum + Number((move as { bp?: string }).bp), 0);
  return { ...lists, rateShiftBp: shift?.toString() } as Changes;
}

function patternOf(name: string): string | undefined {
  if (name === 'notches' || name === 'bp') return '-?\\d+';
  return NUMERIC.includes(name) ? '-?(\\d+|\\d{1,3}(,\\d{3})+)(\\.\\d+)?' : undefined;
}

export function ChangeForm({ onAdd }: { onAdd: (change: string) => void }) {
  const [kind, setKind] = useState<Kind>('downgrade');
  const { fields, needs } = KINDS[kind] as { fields: Record<string, string>; needs: string[] };
  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    const change = new URLSearchParams({ kind });
    for (const [name, value] of new FormData(event.currentTarget)) {
      const text = typeof value === 'string' ? value.trim() : '';
      if (text) change.append(name, NUMERIC.includes(name) ? text.replaceAll(',', '') : text);
    }
    onAdd(change.toString());
    event.currentTarget.querySelectorAll('input').forEach((input) => (input.value = ''));
  }
  return (
    <form className="controls card" aria-label="Add a change" onSubmit={submit}>
      <Choice
        label="Change"
        value={kind}
        options={Object.entries(KINDS).map(([key, { name }]) => [key, name] as const)}
        onChange={(chosen) => isKind(chosen) && setKind(chosen)}
      />
      {Object.entries(fields).map(([name, label]) => (
        <label key={kind + name} className="field">
          {label}
          <input
            name={name}
            size={name === 'path' ? 32 : 13}
            required={needs.includes(name)}
            placeholder={kind === 'buy' && name === 'issuer' ? '' : EXAMPLES[name]}
            pattern={patternOf(name)}
          />
        </label>
      ))}
      <button className="primary">Add</button>
    </form>
  );
}

import { useDeferredValue, useId, useState } from 'react';
import { change } from '../address';
import { useAnswer } from '../api/client';
import { KeysDocument, SessionDocument } from '../api/generated';

interface ChoiceProps {
  readonly label: string;
  readonly value: string | null | undefined;
  readonly options: readonly (string | readonly [value: string, label: string])[];
  readonly onChange: (value: string) => void;
}

export function Choice({ label, value, options, onChange }: ChoiceProps) {
  const id = useId();
  const pairs = options.map((option) => (typeof option === 'string' ? [option, option] : option));
  // A select would show its first option in place of a value that it lacks.
  if (value && !pairs.some(([name]) => name === value)) pairs.push([value, value]);
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value ?? ''} onChange={(event) => onChange(event.target.value)}>
        {pairs.map(([name, text]) => (
          <option key={name} value={name}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function RulesChoice({ value }: { value: string | null }) {
  const ruleSets = useAnswer(SessionDocument, {}).data?.ruleSets ?? [];
  return (
    <Choice
      label="Rules"
      value={value}
      options={[['', 'In force at the date'], ...ruleSets.map(({ id }) => id)]}
      onChange={(rules) => change({ rules })}
    />
  );
}

/** Finds any figure by words of its name. Choosing a suggestion, or Enter, takes it. */
export function KeySearch({ label, onChoose }: { label: string; onChoose: (key: string) => void }) {
  const [text, setText] = useState('');
  const list = useId();
  const found =
    useAnswer(KeysDocument, { search: useDeferredValue(text) }, text.length > 1).data?.figureKeys.nodes ?? [];
  const choose = (key: string): void => {
    setText('');
    onChoose(key);
  };
  return (
    <label className="field">
      {label}
      <input
        list={list}
        value={text}
        placeholder="Words, or a key"
        onChange={({ target: { value }, nativeEvent }) =>
          (nativeEvent as Partial<InputEvent>).inputType !== 'insertText' &&
          !value.includes('*') &&
          found.some(({ key }) => key === value)
            ? choose(value)
            : setText(value)
        }
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || !text) return;
          event.preventDefault();
          choose(text.includes('.') ? text.trim() : (found[0]?.key ?? text));
        }}
      />
      <datalist id={list}>
        {found.map(({ key, label: name }) => (
          <option key={key} value={key} label={`${name} (${key})`} />
        ))}
      </datalist>
    </label>
  );
}

export const Chips = ({ items, onRemove }: { items: readonly string[]; onRemove: (at: number) => void }) => (
  <ul className="chips">
    {items.map((item, at) => (
      <li key={at}>
        {item}
        <button type="button" aria-label={`Remove ${item}`} onClick={() => onRemove(at)}>
          ×
        </button>
      </li>
    ))}
  </ul>
);

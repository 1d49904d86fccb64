import { type ChangeEvent, useDeferredValue, useId, useState } from 'react';
import { change } from '../address';
import { ask, useAnswer } from '../api/client';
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

/** Finds any figure by words of its name. Picking a suggestion, or pressing Enter, chooses it. */
export function KeySearch({ label, onChoose }: { label: string; onChoose: (key: string) => void }) {
  const [text, setText] = useState('');
  const list = useId();
  const found =
    useAnswer(KeysDocument, { search: useDeferredValue(text) }, text.length > 1).data?.figureKeys.nodes ?? [];
  const choose = (key: string): void => {
    setText('');
    onChoose(key);
  };
  function onChange({ target: { value }, nativeEvent }: ChangeEvent<HTMLInputElement>): void {
    const wasTyped = (nativeEvent as Partial<InputEvent>).inputType === 'insertText';
    const isSuggestion = found.some(({ key }) => key === value);
    // The catalog's * stands for a row's id, which the user has yet to fill in.
    const needsRowId = value.includes('*');
    if (isSuggestion && !wasTyped && !needsRowId) choose(value);
    else setText(value);
  }
  // The suggestions lag behind typing, so Enter searches again.
  async function chooseBestMatch(search: string): Promise<void> {
    const answer = await ask(KeysDocument, { search }).catch(() => undefined);
    const keys = answer?.figureKeys.nodes.map(({ key }) => key) ?? [];
    choose(keys.includes(search) ? search : (keys[0] ?? search));
  }
  return (
    <label className="field">
      {label}
      <input
        list={list}
        value={text}
        placeholder="Words, or a key"
        onChange={onChange}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || !text) return;
          event.preventDefault();
          void chooseBestMatch(text.trim());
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

import { Choice } from '../parts/fields';
import { CHOICE_CONTROLS, TEXT_CONTROLS } from './controls';

/** The controls that say how to read a table, or else those for the filing as a whole. */
export function OptionFields({
  forTables,
  typed = {},
  onChange,
}: {
  forTables: boolean;
  typed?: Readonly<Record<string, string>>;
  onChange: (typed: Record<string, string>) => void;
}) {
  return (
    <>
      {TEXT_CONTROLS.filter(({ isTableOption = false }) => isTableOption === forTables).map(
        ({ option: name, label, type, example }) => (
          <label key={name} className="field">
            {label}
            <input
              type={type === 'pairs' ? undefined : type}
              size={type === 'pairs' ? 28 : 14}
              placeholder={example}
              value={typed[name] ?? ''}
              onChange={(event) => onChange({ ...typed, [name]: event.target.value })}
            />
          </label>
        ),
      )}
      {(forTables ? CHOICE_CONTROLS : []).map(({ option: name, label, choices }) => (
        <Choice
          key={name}
          label={label}
          value={typed[name] ?? ''}
          options={[['', 'Automatic'], ...Object.entries(choices)]}
          onChange={(value) => onChange({ ...typed, [name]: value })}
        />
      ))}
    </>
  );
}

import { derivationAddress, type Whose } from '../address';
import { display, type Shown } from '../format';

interface Props {
  readonly figure: Shown & {
    readonly key: string;
    readonly missing?: string | readonly string[] | null;
    readonly isReported?: boolean;
    readonly mark?: string | null;
  };
  /** Absent for a value that no stored filing has, and so has no derivation. */
  readonly whose?: Whose;
}

function footnoteOf({ isReported, mark }: Props['figure']): { sign: string; meaning: string } | undefined {
  if (isReported) return { sign: 'r', meaning: 'As the company reported it' };
  if (mark === 'UNCONFIRMED' || mark === 'ASSUMPTION')
    return { sign: '†', meaning: 'Relies on a factor that is unconfirmed or assumed' };
  return undefined;
}

/** A rounded value that leads to its derivation, with every digit in its tooltip. */
export function Amount({ figure, whose }: Props) {
  const title = figure.value ?? [figure.missing ?? []].flat().join(' ');
  const footnote = footnoteOf(figure);
  return (
    <span className="amount">
      {whose ? (
        <a href={derivationAddress(figure.key, whose)} title={title}>
          {display(figure)}
        </a>
      ) : (
        <span title={title}>{display(figure)}</span>
      )}
      <sup title={footnote?.meaning}>{footnote?.sign}</sup>
    </span>
  );
}

export const Change = ({ value, unit }: Shown) => (
  <span className="amount" title={value ?? undefined}>
    {value ? display({ value, unit }, true) : ''}
    <sup />
  </span>
);

import { type ReactNode, useEffect } from 'react';
import { type Rows, saveCsv } from '../download';

interface HeadingProps {
  readonly title: string;
  /** The view's query, as an address in GraphiQL. */
  readonly query: string;
  readonly rows?: Rows;
  readonly children?: ReactNode;
}

export function ViewHeading({ title, query, rows, children }: HeadingProps) {
  useEffect(() => void (document.title = `${title} · Ballast`), [title]);
  return (
    <header className="heading">
      <h1>{title}</h1>
      <div className="actions">
        {children}
        <button type="button" disabled={!rows} onClick={() => rows && saveCsv(title, rows)}>
          Download CSV
        </button>
        <a className="button" href={query}>
          Show the query
        </a>
      </div>
    </header>
  );
}

/** Scrolls sideways on a narrow screen, by keyboard too. */
export const Table = ({ label, children }: { label: string; children: ReactNode }) => (
  <div className="scroll" tabIndex={0} role="group" aria-label={label}>
    <table>{children}</table>
  </div>
);

/** The first `text` headings are of text, and the rest of numbers. */
export const Headings = ({
  names,
  text = 1,
  noWrap,
}: {
  names: readonly string[];
  text?: number;
  noWrap?: boolean;
}) => (
  <thead className={noWrap ? 'no-wrap' : undefined}>
    <tr>
      {names.map((name, at) => (
        <th key={at} scope="col" className={at < text ? undefined : 'number'}>
          {name}
        </th>
      ))}
    </tr>
  </thead>
);

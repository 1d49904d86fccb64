import { useState } from 'react';
import type { ValueFragment } from '../api/generated';
import { words } from '../format';
import { Headings, Table } from '../parts/layout';
import { Amount } from '../parts/number';
import type { Figures } from './figures';

type Labels = ReadonlyMap<string, string>;

const MOST_COLUMNS = 7;
const parentOf = (key: string): string => key.slice(0, key.lastIndexOf('.'));
const nameOf = (key: string): string => key.slice(key.lastIndexOf('.') + 1);
const saysSomething = ({ value, unit }: ValueFragment): boolean =>
  value !== null && (unit === 'GRADE' || (value !== '0' && unit !== 'FACTOR'));

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

interface PageProps {
  readonly path: string;
  readonly lines: readonly ValueFragment[];
  readonly figures: Figures;
  readonly labels: Labels;
}

/** Lines of one shape share a table, as on the form. The rest are listed one by one. */
function Page({ path, lines, figures: { whose }, labels }: PageProps) {
  const sections = groupBy(lines, ({ key }) => parentOf(key));
  const isRow = ([inner, parts]: (typeof sections)[number]): boolean => inner !== path && parts.length <= MOST_COLUMNS;
  const grids = groupBy(
    sections.filter((section) => isRow(section) && section[1].some(saysSomething)),
    ([, parts]) => nameOf(parts[0]?.key ?? ''),
  );
  return (
    <>
      {grids.map(([shape, rows]) => {
        const columns = [
          ...new Set(
            [...rows]
              .sort(([, a], [, b]) => b.length - a.length)
              .flatMap(([, parts]) => parts.map(({ key }) => nameOf(key))),
          ),
        ];
        return (
          <Table key={shape} label={`Lines of ${labels.get(path) ?? path}`}>
            <Headings names={['Line', ...columns.map(words)]} />
            <tbody>
              {rows.map(([inner, parts]) => (
                <tr key={inner}>
                  <th scope="row">{labels.get(inner)}</th>
                  {columns.map((column) => (
                    <td key={column} className="number">
                      {parts
                        .filter(({ key }) => nameOf(key) === column)
                        .map((figure) => (
                          <Amount key={figure.key} figure={figure} whose={whose} />
                        ))}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </Table>
        );
      })}
      {sections
        .filter((section) => !isRow(section))
        .map(([inner, parts]) => (
          <Table key={inner} label={labels.get(inner) ?? inner}>
            <Headings names={[inner === path ? 'Figure' : (labels.get(inner) ?? ''), 'Source', 'Value']} text={2} />
            <tbody>
              {parts
                .filter(({ value, unit }) => value !== '0' || unit === 'GRADE')
                .map((figure) => (
                  <tr key={figure.key}>
                    <th scope="row">
                      {figure.label}
                      {figure.isEntered && ' (entered)'}
                    </th>
                    <td className="quiet">{figure.source}</td>
                    <td className="number">
                      <Amount figure={figure} whose={whose} />
                    </td>
                  </tr>
                ))}
            </tbody>
          </Table>
        ))}
    </>
  );
}

function Fold(props: PageProps & { readonly isOnly: boolean }) {
  const { path, figures, labels, isOnly } = props;
  const [isOpen, setOpen] = useState(isOnly);
  const total = figures.get(`${path}.total`) ?? figures.get(`${path}.afterTax`) ?? figures.get(`${path}.charge`);
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <span>
          {path.includes('.') ? labels.get(path) : 'Results'}
          {total?.key.endsWith('.afterTax') && ', after tax'}
        </span>
        {total && <Amount figure={total} />}
      </summary>
      {isOpen && <Page {...props} />}
    </details>
  );
}

/** A model's pages, without those that have nothing on them. */
export function Pages({ figures, labels }: Pick<PageProps, 'figures' | 'labels'>) {
  const pages = groupBy(figures.all, ({ key }) => parentOf(key).split('.').slice(0, 2).join('.')).filter(([, lines]) =>
    lines.some(saysSomething),
  );
  return pages.map(([path, lines]) => (
    <Fold key={path} path={path} lines={lines} figures={figures} labels={labels} isOnly={pages.length < 3} />
  ));
}

import { useState } from 'react';
import type { Whose } from '../address';
import type { LineFragment, PageFragment } from '../api/generated';
import { words } from '../format';
import { Amount } from '../parts/amount';
import { Headings, Table } from '../parts/layout';
import { type Grid, layOutPage, linesByPage, type Section } from './page-layout';

interface Shared {
  /** Each section's name, by path. */
  readonly labels: ReadonlyMap<string, string>;
  readonly whose: Whose;
}

/** With more pages than this, they start collapsed. */
const MAX_OPEN_PAGES = 2;

function GridTable({ grid: { columns, rows }, title, labels, whose }: Shared & { grid: Grid; title: string }) {
  return (
    <Table label={`Lines of ${title}`}>
      <Headings names={['Line', ...columns.map(words)]} />
      <tbody>
        {rows.map(({ path, figures }) => (
          <tr key={path}>
            <th scope="row">{labels.get(path)}</th>
            {columns.map((column) => {
              const figure = figures.find(({ name }) => name === column);
              return (
                <td key={column} className="number">
                  {figure && <Amount figure={figure} whose={whose} />}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function ListTable({ section, isPage, labels, whose }: Shared & { section: Section; isPage: boolean }) {
  const label = labels.get(section.path) ?? section.path;
  const shown = section.figures.filter(({ value, unit }) => value !== '0' || unit === 'GRADE');
  return (
    <Table label={label}>
      <Headings names={[isPage ? 'Figure' : label, 'Source', 'Value']} text={2} />
      <tbody>
        {shown.map((figure) => (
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
  );
}

interface PageProps extends Shared {
  readonly page: PageFragment;
  readonly lines: readonly LineFragment[];
}

function PageTables({ page: { path }, lines, ...shared }: PageProps) {
  const { grids, lists } = layOutPage(path, lines);
  return (
    <>
      {grids.map((grid) => (
        <GridTable key={grid.rows[0]?.path} grid={grid} title={shared.labels.get(path) ?? path} {...shared} />
      ))}
      {lists.map((section) => (
        <ListTable key={section.path} section={section} isPage={section.path === path} {...shared} />
      ))}
    </>
  );
}

function CollapsiblePage({ startsOpen, ...props }: PageProps & { readonly startsOpen: boolean }) {
  const { title, total } = props.page;
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <span>{title}</span>
        {total && <Amount figure={total} />}
      </summary>
      {isOpen && <PageTables {...props} />}
    </details>
  );
}

/** A model's pages, without the empty ones. */
export function Pages({
  pages,
  lines,
  ...shared
}: Shared & { pages: readonly PageFragment[]; lines: readonly LineFragment[] }) {
  const shown = linesByPage(lines);
  return shown.map(([path, own]) => (
    <CollapsiblePage
      key={path}
      page={pages.find((page) => page.path === path) ?? { path, title: path }}
      lines={own}
      startsOpen={shown.length <= MAX_OPEN_PAGES}
      {...shared}
    />
  ));
}

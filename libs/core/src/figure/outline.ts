import type { Figure } from './figure';

/** The public name of a kind of section. One that occurs several times describes its members in general terms. */
export interface SectionType {
  readonly name: string;
  readonly description?: string;
  /** A filing may have no such section. */
  readonly isOptional?: boolean;
  readonly members?: Readonly<Record<string, string>>;
}

const HEADING = Symbol('heading');

interface Heading {
  readonly type: SectionType;
  readonly label: string;
}

export type Member = Figure | Section | Rows;
export type Members = Readonly<Record<string, Member | undefined>>;

/** A page or a part of one. A figure's key is its path through sections, and so is its GraphQL field. */
export type Section<M = unknown> = M & Headed;

export interface Headed {
  readonly [HEADING]: Heading;
}

export function section<M extends Members>(type: SectionType | string, label: string, members: M): Section<M> {
  return { ...members, [HEADING]: { type: typeof type === 'string' ? { name: type } : type, label } };
}

/** A section with more members. A bare spread would have a type that declarations cannot name. */
export const extended = <S extends Headed, M extends object>(base: S, more: M): S & M => ({ ...base, ...more });

export interface Row<S extends Section = Section> {
  readonly id: string;
  readonly section: S;
  /** Its place on the axis that the list runs along, such as a shift in basis points or a term in months. */
  readonly position?: number;
}

/** Sections that a filing has any number of. Each one's id is a step in its figures' keys. */
export class Rows<S extends Section = Section> {
  constructor(
    readonly label: string,
    readonly rows: readonly Row<S>[],
  ) {}

  get sections(): S[] {
    return this.rows.map((row) => row.section);
  }
}

export const isSection = (member: Member): member is Section => HEADING in member;

export const headingOf = (of: Section): Heading => of[HEADING];

export const membersOf = (of: Section): [string, Member][] =>
  Object.entries(of as unknown as Members).filter((entry): entry is [string, Member] => entry[1] !== undefined);

/** The shape of a model's results, without values. */
export type Outline =
  | ({ readonly kind: 'figure'; readonly label: string } & Pick<Figure, 'source' | 'unit' | 'scale'>)
  | { readonly kind: 'rows'; readonly label: string; readonly row: SectionOutline }
  | SectionOutline;

export interface SectionOutline extends Heading {
  readonly kind: 'section';
  readonly members: ReadonlyMap<string, Outline>;
}

/** Reads the outline off a specimen result, in which every list has a row. */
export function outlineOf(specimen: Section): SectionOutline {
  const members = membersOf(specimen).map(([name, member]): [string, Outline] => {
    if (isSection(member)) return [name, outlineOf(member)];
    if (!(member instanceof Rows)) {
      return [
        name,
        { kind: 'figure', label: member.label ?? name, source: member.source, unit: member.unit, scale: member.scale },
      ];
    }
    const [first] = member.sections;
    if (!first) throw new Error(`The specimen has no row of "${name}".`);
    return [name, { kind: 'rows', label: member.label, row: outlineOf(first) }];
  });
  return { kind: 'section', ...headingOf(specimen), members: new Map(members) };
}

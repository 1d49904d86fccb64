import type { Outline, SectionOutline } from '@ballast/core';
import type { Assessed } from '@ballast/services';
import { type ClassType, Field, ID, ObjectType } from 'type-graphql';
import { listCost } from '../common/cost';
import { FigureType } from './figure.type';

const TYPICAL_ROWS = 10;

/** A place in a graph. Its state is private, so that no member's name can clash with it. */
export class SectionView {
  readonly #assessed: Assessed;
  readonly #path: string;
  readonly #rowId?: string;

  constructor(assessed: Assessed, path: string, rowId?: string) {
    this.#assessed = assessed;
    this.#path = path;
    this.#rowId = rowId;
  }

  static member(view: SectionView, name: string, outline: Outline): unknown {
    const assessed = view.#assessed;
    const path = view.#path ? `${view.#path}.${name}` : name;
    const { sections, rows } = assessed.graph.document;
    if (outline.kind === 'section') return path in sections ? new (typeOf(outline))(assessed, path) : null;
    if (outline.kind === 'rows')
      return (rows[path] ?? []).map((id) => new (typeOf(outline.row, true))(assessed, `${path}.${id}`, id));
    const figure = assessed.graph.figure(path);
    return figure && new FigureType(assessed, figure);
  }

  static row(view: SectionView): { id?: string; label?: string } {
    return { id: view.#rowId, label: view.#assessed.graph.document.sections[view.#path] };
  }
}

const types = new Map<string, typeof SectionView>();

function declare(
  type: ClassType<SectionView>,
  name: string,
  decorator: PropertyDecorator,
  get: (view: SectionView) => unknown,
): void {
  const prototype = type.prototype as object;
  Object.defineProperty(prototype, name, {
    get(this: SectionView) {
      return get(this);
    },
  });
  decorator(prototype, name);
}

const sentence = (member: Outline): string =>
  member.kind === 'figure' && member.source ? `${member.label} (${member.source}).` : `${member.label}.`;

function fieldTypeOf(member: Outline): ClassType | [ClassType] {
  if (member.kind === 'figure') return FigureType;
  return member.kind === 'rows' ? [typeOf(member.row, true)] : typeOf(member);
}

/** Gives a type one field for each member of a section, so that a figure's key is also its path in a query. */
export function declareMembers(type: ClassType<SectionView>, outline: SectionOutline, nullable = false): void {
  for (const [name, member] of outline.members) {
    const fieldType = fieldTypeOf(member);
    const description = outline.type.members?.[name] ?? sentence(member);
    declare(
      type,
      name,
      Field(() => fieldType, {
        description,
        complexity: member.kind === 'rows' ? listCost(TYPICAL_ROWS) : undefined,
        nullable: nullable || (member.kind === 'section' && member.type.isOptional),
      }),
      (view) => SectionView.member(view, name, member),
    );
  }
}

function typeOf(outline: SectionOutline, isRow = false): typeof SectionView {
  const { name, description = `${outline.label}.` } = outline.type;
  const known = types.get(name);
  if (known) return known;

  const type = class extends SectionView {};
  types.set(name, type);
  if (isRow) {
    declare(
      type,
      'id',
      Field(() => ID, { description: 'The row’s step in its figures’ keys.' }),
      (view) => SectionView.row(view).id,
    );
    declare(
      type,
      'label',
      Field(() => String, { description: 'The row’s name.' }),
      (view) => SectionView.row(view).label,
    );
  }
  declareMembers(type, outline);
  ObjectType(name, { description })(type);
  return type;
}

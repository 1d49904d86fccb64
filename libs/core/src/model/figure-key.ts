import type { Figure } from '../figure/figure';
import type { Headed, Rows } from '../figure/outline';

type KeysUnder<Name extends string, Member> = Member extends Figure
  ? Name
  : Member extends Rows<infer Row>
    ? `${Name}.${string}.${FigureKey<Row>}`
    : Member extends Headed
      ? `${Name}.${FigureKey<Member>}`
      : never;

/** The key of any figure in a section, from that section down, so that a mistyped one does not compile. */
export type FigureKey<S> = { [Name in keyof S & string]: KeysUnder<Name, S[Name]> }[keyof S & string];

type ListsUnder<Name extends string, Member> = Member extends Figure
  ? never
  : Member extends Rows<infer Row>
    ? Name | `${Name}.${string}.${ListKey<Row>}`
    : Member extends Headed
      ? `${Name}.${ListKey<Member>}`
      : never;

/** The path of any list in a section. */
export type ListKey<S> = { [Name in keyof S & string]: ListsUnder<Name, S[Name]> }[keyof S & string];

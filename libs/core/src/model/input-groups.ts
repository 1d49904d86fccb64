/** Inputs that attributions and allocations show as one. */
export interface InputGroup {
  readonly id: string;
  readonly label: string;
}

/**
 * How one key of a model's section is grouped. A name makes the key a group of its own; `each` does that for every key
 * under it, or in its rows; `joins` adds it to another group.
 */
export type InputGrouping<Inner extends PropertyKey = string> =
  string | { readonly each: Readonly<Record<Inner, string>> } | { readonly joins: InputGroup };

type Item<Part> = Part extends readonly (infer Row)[] ? Row : Part;

export type InputGroups<Input> = {
  readonly [Key in keyof Input]-?: InputGrouping<keyof Item<NonNullable<Input[Key]>>>;
};

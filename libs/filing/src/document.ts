export type Path = readonly (string | number)[];

/** A YAML or JSON file in which every scalar is still the text that was written, so that no digit is lost. */
export interface Document {
  readonly file: string;
  readonly content: unknown;
  /** The line of a path, or of as much of it as exists. */
  readonly lineOf: (path: Path) => number;
}

export const COMMA_ADVICE = 'Within { } a comma ends a value, so write numbers without one';

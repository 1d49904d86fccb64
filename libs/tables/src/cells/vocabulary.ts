/** The words of the trade that a file comes from. */
export interface Vocabulary {
  /** Other words for a choice, comma-separated, in any field that has that choice. */
  readonly synonyms: Readonly<Record<string, string>>;
  /** What is written in place of a percentage that does not apply. */
  readonly noPercent?: RegExp;
  /** What is written in place of a date that does not apply. */
  readonly noDate?: RegExp;
  /** Labels that mark a total, besides the everyday ones. */
  readonly totalLabel?: RegExp;
  /** Words that can follow "Total" without making it a name, as alternatives of a regular expression. */
  readonly totalQualifiers?: string;
  /** A first cell that only a form's total line has. */
  readonly totalLine?: RegExp;
  /** A first cell that a total line has, and an item could. */
  readonly likelyTotalLine?: RegExp;
  /** Names that a group of items would have, and one item would not. */
  readonly groupName?: RegExp;
  /** Words that make a name an item's, though it has "Total" in it. */
  readonly itemName?: RegExp;
  /** The name of a row that has an amount and is neither an item nor a total, such as an average. */
  readonly memoLine?: RegExp;
  /** A cell that marks its row as a footnote, whatever else the row holds. */
  readonly footnote?: RegExp;
}

import type {
  Calculation,
  CapitalGraph,
  Chart,
  Decimal,
  FiguresOf,
  IsoDate,
  ModelContext,
  ModelDefinition,
  ModelOutput,
  Notice,
  PresentationOf,
  Report,
  Section,
} from '@ballast/core';
import type { Book } from './book';
import type { StatedHolding } from './holding';
import type { Portfolio } from './portfolio';
import type { TargetRating } from './ratings';

/** What a model runs on, besides its own section of the filing. */
export interface RunContext extends ModelContext {
  readonly holdings: Portfolio;
  readonly targetRating?: TargetRating;
}

export interface CheckContext {
  readonly report: Report;
  /** Absent if the filing's date has a fault. */
  readonly asOf?: IsoDate;
  /** Absent if the holdings have faults, as references to them would then seem to fail too. */
  readonly holdings?: () => Portfolio;
  /** The segments that models earlier in the list assess. */
  readonly takenSegments: readonly string[];
}

/** What a model demands of each holding, in a filing that is meant for it. */
export interface HoldingChecks {
  /** Whether it cannot charge the holding without a designation, unless it is an exempt bond. */
  needsDesignation(holding: StatedHolding): boolean;
  check(holding: StatedHolding, position: number, report: Report): void;
}

/** The inputs that belong to no one model. */
export interface SharedInputs {
  readonly holdings?: Book;
  readonly curve?: readonly unknown[];
}

/** How a model relates to the filing and its holdings. */
export interface BookRules<Input> {
  /** Inputs that bring out every section and list. The catalog of figures is read off their result. */
  readonly specimen: { readonly input: Input; readonly holdings?: readonly StatedHolding[]; readonly rules?: string };
  /** What its charges go by, and so what counts as a downgrade. Ratings by default. */
  readonly creditScale?: 'designation' | 'rating';
  /** Reports the faults that lie between values, each of which is valid on its own. */
  check?(input: Input, context: CheckContext): void;
  readonly holdingChecks?: HoldingChecks;
  /** Its inputs with the number of bond issuers, which a user can state beside a holdings file. */
  withIssuers?(input: Input, issuers: string): Input;
  /** Its inputs after a loss, which is negative for a gain, has come out of capital. */
  withLoss?(input: Input, loss: Decimal): Input;
  /** What a what-if cannot move in its results, as warnings. */
  whatIfLimits?(input: Input, change: { readonly isTraded: boolean; readonly graph: CapitalGraph }): Notice[];
  /** Why more of an input lowers a charge, by its key, for an allocation that gives it a negative share. */
  readonly reliefs?: Readonly<Record<string, string>>;
  /** The segments that it assesses apart from the rest of the company. */
  segments?(input: Input): string[];
  /** For a model whose inputs are all optional: whether a filing asks for it without having its section. */
  isImpliedBy?(filing: SharedInputs): boolean;
  /** It has no section in a filing, and runs whenever the holdings have carrying values. */
  readonly describesHoldings?: boolean;
  /** Present on the model that holdings are for when a filing asks for no other. */
  readonly byDefault?: { runsBesideOthers(context: RunContext): boolean };
}

export interface Model<
  Key extends string = string,
  Input = unknown,
  Output extends ModelOutput = ModelOutput,
  Takes = undefined,
>
  extends ModelDefinition<RunContext, Key, Input, Output, Takes>, BookRules<Input> {}

/** Any model, for what can be done without running it. */
export type ModelDescription = Omit<Model, 'run'>;

/** Checks a definition's keys against its own schema and results. Other libraries see the results only as a graph. */
export function defineModel<Key extends string, Input, Output extends ModelOutput, Takes = undefined>(
  definition: Calculation<RunContext, Key, Input, Output, Takes> &
    BookRules<NoInfer<Input>> &
    NoInfer<PresentationOf<Output['section']>> & { charts?(figures: FiguresOf<NoInfer<Output>['section']>): Chart[] },
): Model<Key, Input, Omit<Output, 'section'> & { readonly section: Section }, Takes> {
  return definition;
}

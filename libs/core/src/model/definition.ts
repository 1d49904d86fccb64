import type * as z from 'zod';
import type { IsoDate } from '../dates';
import type { Notice } from '../faults';
import type { Section } from '../figure/outline';
import type { Factor, RuleSet, RuleSetDefinition } from '../rule-set';
import type { Chart, ModelFigures } from './charts';
import type { FigureKey, ListKey } from './figure-key';
import type { InputGroups } from './input-groups';

/** What every model is given besides its own inputs. */
export interface ModelContext {
  readonly asOf: IsoDate;
  readonly rules: RuleSet;
  readonly warn: (notice: Notice) => void;
  /** Told the share done of any long numerical work. */
  readonly onProgress?: (share: number) => void;
}

/** The figures that a reader looks for first, by where they are shown. */
export interface Headlines<Key extends string = string> {
  /** The main results of the command, the report and the workbook. The first is what analyses explain by default. */
  readonly summary: readonly Key[];
  /** The top of the model's tab in the dashboard. The summary by default. */
  readonly tiles?: readonly Key[];
  /** The charges that are allocated by default, if not the summary's dollar amounts. */
  readonly allocation?: readonly Key[];
  /** What comparisons and trends show when no figure is named. */
  readonly comparison?: readonly Key[];
  /** What other figures can usefully be divided by in a comparison. */
  readonly denominators?: readonly Key[];
  /** Columns in the list of companies. */
  readonly overview?: readonly Key[];
  /** What a report charts over the company's earlier dates. */
  readonly history?: readonly Key[];
}

/** How a model is shown. `Key` and `List` are the paths of its figures and lists. */
export interface Presentation<Key extends string = string, List extends string = string> {
  /** A short name, for a tab or a group of inputs. */
  readonly title: string;
  /** Its place among the models wherever they are listed. Those without one come last. */
  readonly order?: number;
  readonly headlines: Headlines<Key>;
  /** Names for headline figures whose labels are too long for a column. */
  readonly shortNames?: { readonly [K in Key]?: string };
  /** The names that its pages give their totals. Those and its own figures are the results that caveats speak of. */
  readonly pageTotals?: readonly string[];
  /** For pages without a total: the name of the figure that is shown in its place, and its basis in words. */
  readonly pageSummaries?: Readonly<Record<string, string>>;
  /** The results that a complete filing can lack. */
  readonly optionalResults?: readonly Key[];
  charts?(figures: ModelFigures<Key, List>): Chart[];
}

export type FiguresOf<Results> = ModelFigures<FigureKey<Results>, ListKey<Results>>;

/** Any key passes while the compiler has yet to infer the results. Charts are left out, as they would keep that leniency. */
export type PresentationOf<Results> = Omit<
  Presentation<[FigureKey<Results>] extends [never] ? string : FigureKey<Results>>,
  'charts'
>;

/** A model's figures, and anything else that it gives to other models. */
export interface ModelOutput {
  readonly section: Section;
}

/**
 * All that the rest of Ballast needs to know of a model, apart from how it is shown. `Takes` is what it takes from
 * other models, if anything.
 */
export interface Calculation<
  Context extends ModelContext,
  Key extends string,
  Input,
  Output extends ModelOutput,
  Takes,
> {
  /** The name of its section in a filing, and the first step of its figures' keys. */
  readonly key: Key;
  readonly schema: z.ZodType<Input>;
  /** Factors that hold at every date. */
  readonly factors?: readonly Factor[];
  /** Factors by date, oldest first, and named alternatives. */
  readonly ruleSets?: readonly RuleSetDefinition[];
  /** Factors that it adds to another model's rule sets. */
  readonly ruleSetAdditions?: readonly Pick<RuleSetDefinition, 'id' | 'factors' | 'carriedForward'>[];
  readonly inputGroups: InputGroups<NoInfer<Input>>;
  run(context: Context, input: NoInfer<Input>, takes: Takes): Output;
}

export interface ModelDefinition<
  Context extends ModelContext,
  Key extends string = string,
  Input = unknown,
  Output extends ModelOutput = ModelOutput,
  Takes = undefined,
>
  extends Calculation<Context, Key, Input, Output, Takes>, Presentation {}

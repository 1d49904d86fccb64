import { ACTION_LEVELS, MAX_FRONTIER_POINTS } from '@ballast/analysis';
import { refuse } from '@ballast/core';
import type { PeerQuestion, ScenarioChoice, Uploads } from '@ballast/services';
import { ArgsType, Field, ID, InputType, Int } from 'type-graphql';
import { FilingChoice } from '../analysis/filing-choice.input';
import { DateScalar } from '../common/scalars';
import { filesOf } from '../import/import-request';
import { FileInput } from '../import/import.input';

@InputType('ScenarioChoice', { description: 'A scenario. Give either `id` or `files`.' })
class ScenarioInput {
  @Field(() => ID, { nullable: true, description: 'One that `scenarios` lists.' })
  id?: string | null;

  @Field(() => [FileInput], { nullable: true, description: 'Its YAML or JSON, followed by any matrix that it names.' })
  files?: FileInput[] | null;
}

export function scenarioOf({ id, files }: ScenarioInput, uploads: Uploads | undefined): ScenarioChoice {
  if (Boolean(id) === Boolean(files)) refuse('INVALID_VALUE', 'Give a scenario either "id" or "files".');
  return files ? filesOf(files, uploads) : (id ?? '');
}

const keysField = (byDefault: string) =>
  Field(() => [String], { nullable: true, description: `The figures to show. ${byDefault} by default.` });

@ArgsType()
export class FilingArgs {
  @Field(() => FilingChoice, { description: 'The filing to start from.' })
  filing!: FilingChoice;
}

@ArgsType()
class ScenarioArgs extends FilingArgs {
  @Field(() => ScenarioInput, { description: 'The scenario.' })
  scenario!: ScenarioInput;
}

@ArgsType()
export class StressArgs extends ScenarioArgs {
  @keysField('The main results') keys?: string[] | null;

  @Field(() => String, { nullable: true, description: 'The key of a figure to bridge by shock, such as naic.ratio.' })
  bridge?: string | null;
}

@ArgsType()
export class ReverseStressArgs extends ScenarioArgs {
  @Field(() => String, { nullable: true, description: 'The figure’s key. The RBC ratio by default.' })
  key?: string | null;

  @Field(() => String, {
    nullable: true,
    description: `A value, such as 3.5, or one of ${Object.keys(ACTION_LEVELS).join(', ')}. The first by default.`,
  })
  level?: string | null;
}

@ArgsType()
export class PeerStressArgs {
  @Field(() => [ID], { nullable: true, description: 'The peers’ ids. With neither these nor a group, all companies.' })
  companies?: string[] | null;

  @Field(() => ID, { nullable: true, description: 'A peer group.' })
  group?: string | null;

  @Field(() => [ScenarioInput], { nullable: true, description: 'All that `scenarios` lists by default.' })
  scenarios?: ScenarioInput[] | null;

  @keysField('The RBC ratio') keys?: string[] | null;

  @Field(() => DateScalar, { nullable: true, description: 'Each company’s latest filing on or before this is used.' })
  asOf?: string | null;

  @Field(() => ID, { nullable: true, description: 'One rule set to restate all filings under.' })
  rules?: string | null;
}

export const peerQuestionOf = (
  { scenarios, ...others }: PeerStressArgs,
  uploads: Uploads | undefined,
): PeerQuestion => ({
  ...others,
  scenarios: scenarios?.map((scenario) => scenarioOf(scenario, uploads)),
});

@ArgsType()
export class PlanArgs extends FilingArgs {
  @Field(() => [FileInput], { description: 'The plan’s YAML or JSON, followed by any scenarios that it names.' })
  plan!: FileInput[];

  @keysField('Those that the plan limits, and the main results') keys?: string[] | null;

  @Field(() => Int, {
    nullable: true,
    description: `How many points of the frontier to find, up to ${MAX_FRONTIER_POINTS}. None by default.`,
  })
  frontierPoints?: number | null;
}

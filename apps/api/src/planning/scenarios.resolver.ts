import { builtInScenario, type NamedScenario } from '@ballast/analysis';
import { scenarioText } from '@ballast/filing';
import { Arg, Ctx, Field, ID, Mutation, ObjectType, Query, Resolver, Root } from 'type-graphql';
import { HEAVY, listCost } from '../common/cost';
import { Payload, payload } from '../common/payload';
import type { Context } from '../context';
import { filesOf } from '../import/import-request';
import { FileInput } from '../import/import.input';

@ObjectType('Scenario', { description: 'Shocks that move both capital and required capital.' })
class ScenarioType {
  @Field(() => ID, { description: 'The name by which it is chosen.' })
  id!: string;

  @Field(() => String, { description: 'What it is.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'Who published it.' })
  source?: string;

  @Field(() => String, { nullable: true, description: 'How it differs from its source.' })
  adapted?: string;

  @Field(() => Boolean, { description: 'Whether it comes with Ballast.' })
  isBuiltIn(@Root() { id }: NamedScenario): boolean {
    return builtInScenario(id) !== undefined;
  }

  @Field(() => String, { complexity: 100, description: 'It as YAML, to edit.' })
  text(@Root() scenario: NamedScenario): Promise<string> {
    return scenarioText(scenario);
  }
}

@ObjectType({ description: 'The outcome of storing a scenario.' })
class SetScenarioPayload extends Payload {
  @Field(() => ScenarioType, { nullable: true, description: 'The scenario.' })
  scenario?: NamedScenario;
}

@ObjectType({ description: 'The outcome of deleting a scenario.' })
class DeleteScenarioPayload extends Payload {
  @Field(() => ID, { nullable: true, description: 'The id of the scenario that was deleted.' })
  deletedId?: string;
}

@Resolver()
export class ScenariosResolver {
  @Query(() => [ScenarioType], {
    complexity: listCost(20),
    description: 'The built-in scenarios, then the stored ones.',
  })
  scenarios(@Ctx() { services }: Context): Promise<NamedScenario[]> {
    return services.scenarios.all();
  }

  @Mutation(() => SetScenarioPayload, {
    complexity: HEAVY,
    description: 'Stores a scenario, in place of any with its id.',
  })
  setScenario(
    @Arg('files', () => [FileInput], { description: 'Its YAML or JSON, followed by any matrix that it names.' })
    files: FileInput[],
    @Ctx() { services, uploads }: Context,
  ): Promise<SetScenarioPayload> {
    return payload<{ scenario?: NamedScenario }>({}, async () => ({
      scenario: await services.scenarios.set(filesOf(files, uploads)),
    }));
  }

  @Mutation(() => DeleteScenarioPayload, { description: 'Deletes a stored scenario.' })
  deleteScenario(
    @Arg('id', () => ID, { description: 'Its id.' }) id: string,
    @Ctx() { services }: Context,
  ): Promise<DeleteScenarioPayload> {
    return payload({}, () => services.scenarios.delete(id).then(() => ({ deletedId: id })));
  }
}

import { assumptionsOf } from '@ballast/credit';
import type { Imported, Job, JobKind, JobState } from '@ballast/services';
import { Arg, Ctx, Field, ID, Int, Mutation, ObjectType, Query, Resolver, Root } from 'type-graphql';
import { FilingChoice } from '../analysis/filing-choice.input';
import { AssumptionsInput, BondFactorsType, SimulatedBookType } from '../analysis/simulation.type';
import { HEAVY, listCost, NOTICES_COST } from '../common/cost';
import { enumOf } from '../common/enums';
import { NoticeType } from '../common/notice.type';
import { Payload, payload } from '../common/payload';
import type { Context } from '../context';
import { importRequest } from '../import/import-request';
import { ImportInput } from '../import/import.input';
import { ImportedFiling, importedFilings } from '../import/imported-filing.type';

const StateEnum = enumOf<JobState>('JobState', 'A job’s state.', {
  running: 'It is queued or running.',
  done: 'Its result is ready.',
  failed: 'It ended with errors.',
  cancelled: 'It was stopped.',
});

const resultOf = ({ kind, result }: Job, wanted: JobKind): unknown => (kind === wanted ? result : undefined);

@ObjectType('Job', { description: 'Long work that continues after its request. It is kept for a week.' })
class JobType {
  @Field(() => ID, { description: 'Its id, to check on it or cancel it.' })
  id!: string;

  @Field(() => StateEnum, { description: 'Its state.' })
  state!: string;

  @Field(() => Int, { description: 'How much of its pricing or simulation is done, from 0 to 100.' })
  percent!: number;

  @Field(() => [NoticeType], { complexity: NOTICES_COST, description: 'Why it failed.' })
  errors!: NoticeType[];

  @Field(() => [ImportedFiling], {
    complexity: listCost(10),
    nullable: true,
    description: 'The result of `startImport`.',
  })
  imported(@Root() job: Job): ImportedFiling[] | undefined {
    const imported = resultOf(job, 'import') as Imported[] | undefined;
    return imported && importedFilings(imported);
  }

  @Field(() => BondFactorsType, { nullable: true, description: 'The result of `startBondFactors`.' })
  bondFactors(@Root() job: Job): unknown {
    return resultOf(job, 'bondFactors');
  }

  @Field(() => SimulatedBookType, { nullable: true, description: 'The result of `startBookSimulation`.' })
  simulatedBook(@Root() job: Job): unknown {
    return resultOf(job, 'simulatedBook');
  }
}

@ObjectType({ description: 'The outcome of starting or canceling a job.' })
class JobPayload extends Payload {
  @Field(() => JobType, { nullable: true, description: 'The job.' })
  job?: Job;
}

const jobPayload = (work: () => Promise<Job>): Promise<JobPayload> =>
  payload<{ job?: Job }>({}, async () => ({ job: await work() }));
const idArg = Arg('id', () => ID, { description: 'The job’s id.' });
const assumptionsArg = Arg('assumptions', () => AssumptionsInput, {
  nullable: true,
  description: 'Those that differ from the defaults.',
});

@Resolver()
export class JobsResolver {
  @Query(() => JobType, { nullable: true, description: 'A job, or null if there is none with this id.' })
  job(@idArg id: string, @Ctx() { services }: Context): Promise<Job | undefined> {
    return services.jobs.find(id);
  }

  @Mutation(() => JobPayload, {
    complexity: HEAVY,
    description: 'Starts `importFiles` as a job, for a filing that takes long to price.',
  })
  startImport(
    @Arg('input', () => ImportInput, { description: 'The files.' }) input: ImportInput,
    @Ctx() { services, uploads }: Context,
  ): Promise<JobPayload> {
    return jobPayload(() => services.imports.start(importRequest(input, uploads)));
  }

  @Mutation(() => JobPayload, { complexity: HEAVY, description: 'Starts deriving bond factors from default rates.' })
  startBondFactors(
    @assumptionsArg stated: AssumptionsInput | null | undefined,
    @Ctx() { services }: Context,
  ): Promise<JobPayload> {
    return jobPayload(() => services.simulations.startBondFactors(assumptionsOf(stated ?? {})));
  }

  @Mutation(() => JobPayload, { complexity: HEAVY, description: 'Starts simulating defaults on a filing’s own bonds.' })
  startBookSimulation(
    @Arg('filing', () => FilingChoice, { description: 'The filing.' }) choice: FilingChoice,
    @assumptionsArg stated: AssumptionsInput | null | undefined,
    @Ctx() { services }: Context,
  ): Promise<JobPayload> {
    return jobPayload(() => services.simulations.startBook(choice, assumptionsOf(stated ?? {})));
  }

  @Mutation(() => JobPayload, { description: 'Stops a job that is still running.' })
  cancelJob(@idArg id: string, @Ctx() { services }: Context): Promise<JobPayload> {
    return jobPayload(() => services.jobs.cancel(id));
  }
}

import { assumptionsOf } from '@ballast/credit';
import type { Job } from '@ballast/services';
import { Arg, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import { FilingChoice } from '../analysis/filing-choice.input';
import { AssumptionsInput } from '../analysis/simulation.type';
import { HEAVY } from '../common/cost';
import type { Context } from '../context';
import { importRequest } from '../import/import-request';
import { ImportInput } from '../import/import.input';
import { JobPayload, jobPayload, JobType } from './job.type';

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

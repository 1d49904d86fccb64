import type { Imported, Job, JobKind, JobState } from '@ballast/services';
import { Field, ID, Int, ObjectType, Root } from 'type-graphql';
import { BondFactorsType, SimulatedBookType } from '../analysis/simulation.type';
import { listCost, NOTICES_COST } from '../common/cost';
import { enumOf } from '../common/enums';
import { NoticeType } from '../common/notice.type';
import { Payload, payload } from '../common/payload';
import { ImportedFiling, importedFilings } from '../import/imported-filing.type';
import { OptimumType } from '../planning/optimum.type';
import { PeerStressType, ReverseStressType } from '../planning/stress.type';

const StateEnum = enumOf<JobState>('JobState', 'A job’s state.', {
  running: 'It is queued or running.',
  done: 'Its result is ready.',
  failed: 'It ended with errors.',
  cancelled: 'It was stopped.',
});

const resultOf = ({ kind, result }: Job, wanted: JobKind): unknown => (kind === wanted ? result : undefined);

@ObjectType('Job', { description: 'Long work that continues after its request. It is kept for a week.' })
export class JobType {
  @Field(() => ID, { description: 'Its id, to check on it or cancel it.' })
  id!: string;

  @Field(() => StateEnum, { description: 'Its state.' })
  state!: string;

  @Field(() => Int, { description: 'How much is done, from 0 to 100.' })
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

  @Field(() => [PeerStressType], {
    complexity: listCost(50),
    nullable: true,
    description: 'The result of `startStressPeers`.',
  })
  stressPeers(@Root() job: Job): unknown {
    return resultOf(job, 'peerStress');
  }

  @Field(() => ReverseStressType, { nullable: true, description: 'The result of `startReverseStress`.' })
  reverseStress(@Root() job: Job): unknown {
    return resultOf(job, 'reverseStress');
  }

  @Field(() => OptimumType, { nullable: true, description: 'The result of `startOptimization`.' })
  optimum(@Root() job: Job): unknown {
    return resultOf(job, 'optimum');
  }
}

@ObjectType({ description: 'The outcome of starting or canceling a job.' })
export class JobPayload extends Payload {
  @Field(() => JobType, { nullable: true, description: 'The job.' })
  job?: Job;
}

export const jobPayload = (work: () => Promise<Job>): Promise<JobPayload> =>
  payload<{ job?: Job }>({}, async () => ({ job: await work() }));

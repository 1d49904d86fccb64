import type { PeerStress, ReverseStress, StressResult } from '@ballast/analysis';
import { Args, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import { cost, HEAVY } from '../common/cost';
import type { Context } from '../context';
import { JobPayload, jobPayload } from '../jobs/job.type';
import { peerQuestionOf, PeerStressArgs, ReverseStressArgs, scenarioOf, StressArgs } from './planning.args';
import { PeerStressType, ReverseStressType, StressType } from './stress.type';

/** Each pair of a company and a scenario is also charged to the request's budget when it runs. */
const PEERS_COST = cost({ work: 'analyses', items: () => 50 });

@Resolver()
export class StressResolver {
  @Query(() => StressType, {
    complexity: HEAVY,
    description: 'What a scenario does to a filing’s capital and required capital. Nothing is stored.',
  })
  async stress(
    @Args(() => StressArgs) { filing, scenario, ...question }: StressArgs,
    @Ctx() { services, uploads }: Context,
  ): Promise<StressResult> {
    return services.planning.stress(await services.cases.stored(filing), scenarioOf(scenario, uploads), question);
  }

  @Query(() => [PeerStressType], {
    complexity: PEERS_COST,
    description: 'Several companies under several scenarios: by scenario, with the most exposed company first.',
  })
  async stressPeers(
    @Args(() => PeerStressArgs) args: PeerStressArgs,
    @Ctx() { services: { planning }, uploads }: Context,
  ): Promise<PeerStress[]> {
    const question = peerQuestionOf(args, uploads);
    return planning.stressPeers(await planning.peersOf(question), question);
  }

  @Query(() => ReverseStressType, {
    complexity: HEAVY,
    description: 'How large a scenario must be to bring a figure to a level.',
  })
  async reverseStress(
    @Args(() => ReverseStressArgs) { filing, scenario, ...question }: ReverseStressArgs,
    @Ctx() { services, uploads }: Context,
  ): Promise<ReverseStress> {
    return services.planning.reverseStress(
      await services.cases.stored(filing),
      scenarioOf(scenario, uploads),
      question,
    );
  }

  @Mutation(() => JobPayload, { complexity: HEAVY, description: 'Starts `stressPeers` as a job.' })
  startStressPeers(
    @Args(() => PeerStressArgs) args: PeerStressArgs,
    @Ctx() { services, uploads }: Context,
  ): Promise<JobPayload> {
    return jobPayload(() => services.planning.startStressPeers(peerQuestionOf(args, uploads)));
  }

  @Mutation(() => JobPayload, { complexity: HEAVY, description: 'Starts `reverseStress` as a job.' })
  startReverseStress(
    @Args(() => ReverseStressArgs) { filing, scenario, ...question }: ReverseStressArgs,
    @Ctx() { services, uploads }: Context,
  ): Promise<JobPayload> {
    return jobPayload(() => services.planning.startReverseStress(filing, scenarioOf(scenario, uploads), question));
  }
}

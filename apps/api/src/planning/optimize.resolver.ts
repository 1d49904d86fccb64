import type { Optimum } from '@ballast/analysis';
import { Args, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import { HEAVY } from '../common/cost';
import type { Context } from '../context';
import { filesOf } from '../import/import-request';
import { JobPayload, jobPayload } from '../jobs/job.type';
import { OptimumType } from './optimum.type';
import { PlanArgs } from './planning.args';

@Resolver()
export class OptimizeResolver {
  @Query(() => OptimumType, {
    complexity: HEAVY,
    description: 'The trades that add the most return within a plan’s limits. Nothing is stored.',
  })
  async optimize(
    @Args(() => PlanArgs) { filing, plan, ...question }: PlanArgs,
    @Ctx() { services, uploads }: Context,
  ): Promise<Optimum> {
    return services.planning.optimize(await services.cases.stored(filing), filesOf(plan, uploads), question);
  }

  @Mutation(() => JobPayload, { complexity: HEAVY, description: 'Starts `optimize` as a job.' })
  startOptimization(
    @Args(() => PlanArgs) { filing, plan, ...question }: PlanArgs,
    @Ctx() { services, uploads }: Context,
  ): Promise<JobPayload> {
    return jobPayload(() => services.planning.startOptimization(filing, filesOf(plan, uploads), question));
  }
}

import type { Attribution } from '@ballast/analysis';
import { Arg, Ctx, Query, Resolver } from 'type-graphql';
import { HEAVY } from '../common/cost';
import type { Context } from '../context';
import { AttributionType } from './attribution.type';
import { FilingChoice } from './filing-choice.input';

@Resolver()
export class AttributionResolver {
  @Query(() => AttributionType, {
    complexity: HEAVY,
    description: 'Attributes the change in a figure to the rules and to groups of inputs.',
  })
  async attribution(
    @Arg('key', () => String, { description: 'The figure’s key.' }) key: string,
    @Arg('from', () => FilingChoice, { description: 'Where the change starts.' }) from: FilingChoice,
    @Arg('to', () => FilingChoice, { description: 'Where it ends.' }) to: FilingChoice,
    @Ctx() { services }: Context,
  ): Promise<Attribution> {
    const { analysis, cases } = services;
    return analysis.attribution(key, await cases.stored(from), await cases.stored(to));
  }
}

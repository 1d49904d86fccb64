import { Field, ObjectType } from 'type-graphql';
import { FigureKey } from '../capital/figure-key.type';
import { DecimalScalar } from '../common/scalars';

export const TYPICAL_HEADLINES = 10;

@ObjectType('FigureChange', { description: 'A figure before and after some changes.' })
export class FigureChangeType extends FigureKey {
  @Field(() => DecimalScalar, { nullable: true, description: 'Its value as filed.' })
  before?: string;

  @Field(() => DecimalScalar, { nullable: true, description: 'Its value with the changes.' })
  after?: string;

  @Field(() => DecimalScalar, { nullable: true, description: 'The second minus the first.' })
  change?: string;

  @Field(() => String, { nullable: true, description: 'Why either has no value.' })
  missing?: string;

  @Field(() => Boolean, {
    description:
      'Whether it is based on results that the company published. A trade moves those only if naic.headline is reported.',
  })
  isReported!: boolean;
}

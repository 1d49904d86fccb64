import { Field, ID, Int, ObjectType } from 'type-graphql';
import { listCost } from '../common/cost';
import { FigureKey } from '../capital/figure-key.type';
import { DecimalScalar } from '../common/scalars';

@ObjectType({ description: 'One cause of a change.' })
class AttributionDetail {
  @Field(() => ID, { description: 'Its identity, such as rules, holdings.bonds or downgrades.' })
  id!: string;

  @Field(() => String, { description: 'Its name.' })
  label!: string;

  @Field(() => DecimalScalar, { description: 'What it adds to the figure.' })
  amount!: string;

  @Field(() => Int, { nullable: true, description: 'For a movement of holdings, how many securities it has.' })
  securities?: number;

  @Field(() => DecimalScalar, {
    nullable: true,
    description: 'For a movement of holdings, the carrying value that was added, removed or rerated.',
  })
  carryingValue?: string;
}

@ObjectType({ description: 'The rules, or a group of inputs, as a cause of a change.' })
class AttributionPart extends AttributionDetail {
  @Field(() => [AttributionDetail], {
    complexity: listCost(10),
    description: 'Its own parts, which add up to it. The rules have none.',
  })
  details!: AttributionDetail[];
}

@ObjectType('Attribution', { description: 'Why a figure differs between two filings or rule sets.' })
export class AttributionType extends FigureKey {
  @Field(() => DecimalScalar, { description: 'The first value.' })
  before!: string;

  @Field(() => DecimalScalar, { description: 'The second value.' })
  after!: string;

  @Field(() => DecimalScalar, { description: 'The second minus the first.' })
  change!: string;

  @Field(() => [AttributionPart], {
    complexity: listCost(10),
    description: 'The causes, largest first. They add up to the change exactly.',
  })
  parts!: AttributionPart[];

  @Field(() => [String], { description: 'What limits the explanation.' })
  notes!: string[];
}

import type { AttributionChoice } from '@ballast/analysis';
import { type Explanation, LIST_IDS } from '@ballast/services';
import { Args, Field, ID, Int, ObjectType, Root } from 'type-graphql';
import { HoldingType } from '../capital/holding.type';
import { connectionOf, type Page, PageArgs, pageOfSlice, rangeOf } from '../common/connection';
import { listCost, pageCost } from '../common/cost';
import { FigureKey } from '../capital/figure-key.type';
import { DecimalScalar } from '../common/scalars';

@ObjectType({ description: 'A security, and what its change added to a figure.' })
class AttributedHolding {
  @Field(() => HoldingType, { description: 'Its first lot, at the later date if it is still held.' })
  holding!: HoldingType;

  @Field(() => DecimalScalar, { description: 'What it adds to the figure.' })
  amount!: string;

  @Field(() => DecimalScalar, { description: 'The carrying value of all its lots at the start.' })
  carryingValueBefore!: string;

  @Field(() => DecimalScalar, { description: 'The same at the end.' })
  carryingValueAfter!: string;

  @Field(() => String, { nullable: true, description: 'Its lots’ designations at the start.' })
  designationBefore?: string;

  @Field(() => String, { nullable: true, description: 'The same at the end.' })
  designationAfter?: string;
}

const AttributedHoldingConnection = connectionOf('AttributedHolding', () => AttributedHolding);

interface Located {
  readonly explanation: Explanation;
  readonly choice: AttributionChoice;
}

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

  @Field(() => AttributedHoldingConnection, {
    complexity: pageCost({ work: 'lists' }),
    name: 'holdings',
    description: 'Its securities, by the size of what each adds. There are none in a change to other inputs.',
  })
  async securitiesIn(
    @Root() { explanation, choice }: Located,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<unknown>> {
    return pageOfSlice(await explanation.holdings(choice, rangeOf(page)), LIST_IDS.attributedHoldings);
  }
}

@ObjectType({ description: 'The rules, or a group of inputs, as a cause of a change.' })
class AttributionPart extends AttributionDetail {
  @Field(() => [AttributionDetail], {
    complexity: listCost(10),
    description: 'Its own parts, which add up to it.',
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
    name: 'parts',
    description: 'The causes, largest first. They add up to the change exactly.',
  })
  causes(@Root() explanation: Explanation): object[] {
    return explanation.parts.map((part) => ({
      ...part,
      explanation,
      choice: { part: part.id },
      details: part.details.map((detail) => ({ ...detail, explanation, choice: { part: part.id, detail: detail.id } })),
    }));
  }

  @Field(() => [String], { description: 'What limits the explanation.' })
  notes!: string[];
}

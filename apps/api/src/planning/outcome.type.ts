import { Field, ObjectType } from 'type-graphql';
import { FigureChangeType, TYPICAL_HEADLINES } from '../analysis/figure-change.type';
import { listCost, NOTICES_COST } from '../common/cost';
import { NoticeType } from '../common/notice.type';

@ObjectType()
export abstract class Outcome {
  @Field(() => [FigureChangeType], {
    complexity: listCost(TYPICAL_HEADLINES),
    description: 'Figures before and after.',
  })
  figures!: FigureChangeType[];

  @Field(() => [NoticeType], { complexity: NOTICES_COST, description: 'What was assumed, or could not be moved.' })
  warnings!: NoticeType[];
}

import { Field, ID, InputType, Int } from 'type-graphql';
import { DateScalar } from '../common/scalars';

@InputType({ description: 'A stored filing, under a rule set.' })
export class FilingChoice {
  @Field(() => ID, { description: 'The company’s id.' })
  company!: string;

  @Field(() => DateScalar, { nullable: true, description: 'The filing’s exact date. The latest by default.' })
  asOf?: string | null;

  @Field(() => Int, { nullable: true, description: 'Its revision. The latest by default.' })
  revision?: number | null;

  @Field(() => ID, { nullable: true, description: 'The rule set. By default, the one in force on its date.' })
  rules?: string | null;
}

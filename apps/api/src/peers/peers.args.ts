import { ArgsType, Field, ID, InputType } from 'type-graphql';
import { DateScalar, DecimalScalar, TimestampScalar } from '../common/scalars';

const AS_OF = {
  nullable: true,
  description: 'Each company’s latest filing on or before this date is used. By default, its latest.',
};

@ArgsType()
class PeerArgs {
  @Field(() => ID, { nullable: true, description: 'A peer group, whose members follow the companies named.' })
  group?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'The key of a figure to divide by, such as naic.bonds.carryingValue.',
  })
  per?: string | null;

  @Field(() => ID, {
    nullable: true,
    description: 'One rule set to restate all filings under. By default each has the one in force on its date.',
  })
  rules?: string | null;

  @Field(() => TimestampScalar, {
    nullable: true,
    description: 'Leaves out the revisions that were imported after this.',
  })
  knownAt?: string | null;
}

@ArgsType()
class QuestionArgs extends PeerArgs {
  @Field(() => [ID], { description: 'The companies’ ids. An unknown one is an error.' })
  companies!: string[];

  @Field(() => [String], { description: 'The figures’ keys, as `figureKeys` lists them. An unknown one is an error.' })
  keys!: string[];
}

@ArgsType()
export class CompareArgs extends QuestionArgs {
  @Field(() => DateScalar, AS_OF)
  asOf?: string | null;
}

@ArgsType()
export class TrendArgs extends QuestionArgs {
  @Field(() => DateScalar, { nullable: true, description: 'The first date to include.' })
  from?: string | null;

  @Field(() => DateScalar, { nullable: true, description: 'The last date to include.' })
  to?: string | null;
}

const bound = (words: string) =>
  Field(() => DecimalScalar, { nullable: true, description: `The value must be ${words} this.` });

@InputType({ description: 'Bounds on a figure. A ratio of 350% is 3.5.' })
class Condition {
  @Field(() => String, { description: 'The figure’s key.' })
  key!: string;

  @bound('below') below?: string;
  @bound('at most') atMost?: string;
  @bound('above') above?: string;
  @bound('at least') atLeast?: string;
}

@ArgsType()
export class RankArgs extends PeerArgs {
  @Field(() => String, { description: 'The key of the figure to rank by.' })
  key!: string;

  @Field(() => [ID], { nullable: true, description: 'The peers’ ids. With neither these nor a group, all companies.' })
  companies?: string[] | null;

  @Field(() => DateScalar, AS_OF)
  asOf?: string | null;

  @Field(() => [Condition], {
    nullable: true,
    description: 'A screen: only companies that meet all of these are listed.',
  })
  where?: Condition[] | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether to list the smallest first. Rank 1 is still the largest.',
  })
  ascending?: boolean | null;
}

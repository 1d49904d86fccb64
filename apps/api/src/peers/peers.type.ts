import { Field, ID, Int, ObjectType } from 'type-graphql';
import { FigureKey } from '../capital/catalogue.resolver';
import { DateScalar, DecimalScalar } from '../common/scalars';
import { CompanyType } from '../company/company.type';

@ObjectType({ description: 'A value, or the reason that there is none.' })
abstract class Observation {
  @Field(() => DecimalScalar, {
    nullable: true,
    description: 'The unrounded value. Null if there is none: see `missing`.',
  })
  value?: string;

  @Field(() => String, { nullable: true, description: 'Why there is no value.' })
  missing?: string;

  @Field(() => Boolean, {
    description: 'Whether the value rests on results that the company published, not on computed ones.',
  })
  isReported!: boolean;
}

@ObjectType({ description: 'One figure of one filing.', simpleResolvers: true })
class Point extends Observation {
  @Field(() => DateScalar, { description: 'The filing’s date.' })
  asOf!: string;

  @Field(() => Int, { description: 'The filing’s revision.' })
  revision!: number;

  @Field(() => ID, { description: 'The rule set that was applied.' })
  rules!: string;
}

@ObjectType('Series', { description: 'One figure of one company over time.' })
export class SeriesType extends FigureKey {
  @Field(() => CompanyType, { description: 'The company.' })
  company!: CompanyType;

  @Field(() => [Point], { description: 'A point for each filing, oldest first.' })
  points!: Point[];
}

@ObjectType({ description: 'One company’s value in a comparison.', simpleResolvers: true })
class ComparisonCell extends Observation {
  @Field(() => CompanyType, { description: 'The company.' })
  company!: CompanyType;

  @Field(() => DateScalar, {
    nullable: true,
    description: 'The date of the filing that was used. Null if there is none.',
  })
  asOf?: string;

  @Field(() => Int, { nullable: true, description: 'That filing’s revision.' })
  revision?: number;

  @Field(() => ID, { nullable: true, description: 'The rule set that was applied.' })
  rules?: string;
}

@ObjectType({ description: 'One figure across companies.' })
class ComparisonRow extends FigureKey {
  @Field(() => [ComparisonCell], { description: 'A cell for each company, in the order asked for.' })
  cells!: ComparisonCell[];
}

@ObjectType('Comparison', { description: 'Companies side by side.' })
export class ComparisonType {
  @Field(() => [CompanyType], { description: 'The companies, in the order asked for.' })
  companies!: CompanyType[];

  @Field(() => [ComparisonRow], { description: 'A row for each key, in the order asked for.' })
  rows!: ComparisonRow[];
}

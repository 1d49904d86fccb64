import { type Comparison, type ComparisonRow, Peers, type Ranking } from '@ballast/analysis';
import { comparisonCsv, rankingCsv } from '@ballast/reporting';
import { Arg, Args, Field, ID, Int, ObjectType, Root } from 'type-graphql';
import { FigureKey } from '../capital/figure-key.type';
import { connectionOf, type Page, PageArgs, pageOf } from '../common/connection';
import { COUNTED_BY_PARENT, listCost, pageCost } from '../common/cost';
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
    description: 'Whether the value is based on results that the company published, not on computed ones.',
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

  @Field(() => DecimalScalar, {
    nullable: true,
    description: 'The change since the previous point, if both have a value.',
  })
  change?: string;

  @Field(() => DecimalScalar, {
    nullable: true,
    description: 'That change divided by the absolute value of the previous point.',
  })
  relativeChange?: string;
}

@ObjectType('Series', { description: 'One figure of one company over time.' })
export class SeriesType extends FigureKey {
  @Field(() => CompanyType, { description: 'The company.' })
  company!: CompanyType;

  @Field(() => [Point], { complexity: listCost(20), description: 'A point for each filing, oldest first.' })
  points!: Point[];

  @Field(() => DecimalScalar, {
    nullable: true,
    description: 'The change from the first point to the last, if both have a value.',
  })
  change?: string;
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

  @Field(() => Int, {
    nullable: true,
    description: 'Its place among the companies with a value, 1 being the largest. Ties share a rank.',
  })
  rank?: number;

  @Field(() => DecimalScalar, {
    nullable: true,
    description: 'The share of the other companies whose value is lower, from 0 to 1.',
  })
  percentRank?: string;
}

const CellConnection = connectionOf('ComparisonCell', () => ComparisonCell);

@ObjectType({ description: 'One figure among peers.' })
abstract class PeerFigure extends FigureKey {
  @Field(() => Int, { description: 'How many of the companies have a value.' })
  count!: number;

  @Field(() => DecimalScalar, { nullable: true, description: 'The median of those values.' })
  median?: string;

  @Field(() => DecimalScalar, {
    nullable: true,
    description: 'A percentile of those values, interpolated as in a spreadsheet.',
  })
  percentile(
    @Root() { cells }: ComparisonRow,
    @Arg('percent', () => Int, { description: 'From 0 to 100.' }) percent: number,
  ): string | null {
    return new Peers(cells).percentile(String(percent));
  }
}

const cellsPage = (cells: Ranking['ranked'], page: PageArgs): Page<unknown> =>
  pageOf(cells, page, ({ company }) => company.id);

@ObjectType('Ranking', {
  description: 'Companies in order of one figure. Ranks and statistics are among all the peers, before any screen.',
})
export class RankingType extends PeerFigure {
  @Field(() => CellConnection, {
    complexity: pageCost(),
    name: 'ranked',
    description: 'The companies that pass the screen, in order. Those without the figure come last.',
  })
  rankedPage(@Root() { ranked }: Ranking, @Args(() => PageArgs) page: PageArgs): Page<unknown> {
    return cellsPage(ranked, page);
  }

  @Field(() => CellConnection, {
    complexity: pageCost(),
    name: 'unscreened',
    description: 'The companies that lack a figure of the screen. `missing` says which, and why.',
  })
  unscreenedPage(@Root() { unscreened }: Ranking, @Args(() => PageArgs) page: PageArgs): Page<unknown> {
    return cellsPage(unscreened, page);
  }

  @Field(() => String, { description: 'Both lists as CSV.' })
  csv(@Root() ranking: Ranking): string {
    return rankingCsv(ranking);
  }
}

@ObjectType('ComparisonRow', { description: 'One figure across companies.' })
class ComparisonRowType extends PeerFigure {
  @Field(() => [ComparisonCell], {
    complexity: COUNTED_BY_PARENT,
    description: 'A cell for each company, in the order asked for.',
  })
  cells!: ComparisonCell[];
}

@ObjectType('Comparison', { description: 'Companies side by side.' })
export class ComparisonType {
  @Field(() => [CompanyType], { complexity: COUNTED_BY_PARENT, description: 'The companies, in the order asked for.' })
  companies!: CompanyType[];

  @Field(() => [ComparisonRowType], {
    complexity: COUNTED_BY_PARENT,
    description: 'A row for each key, in the order asked for.',
  })
  rows!: ComparisonRowType[];

  @Field(() => String, { description: 'The comparison as CSV, a line for each cell.' })
  csv(@Root() comparison: Comparison): string {
    return comparisonCsv(comparison);
  }
}

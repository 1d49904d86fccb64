import type { ModelDescription } from '@ballast/book';
import { chartsOf, headlineKeys, pagesOf } from '@ballast/capital';
import type { Bar, Chart, DecimalText, Dot, Unit } from '@ballast/core';
import type { Assessed } from '@ballast/services';
import { Field, Float, ObjectType } from 'type-graphql';
import { listCost } from '../common/cost';
import { enumOf, UnitEnum } from '../common/enums';
import { DecimalScalar } from '../common/scalars';
import { FigureType } from './figure.type';

const ChartKind = enumOf<Chart['kind']>('ChartKind', 'How a chart is drawn.', {
  bars: 'Each of its bars starts at zero.',
  waterfall: 'Each of its bars starts where the last one ended, except for totals.',
  lines: 'Its dots are joined, line by line.',
});

const EXPLAINED_BY = { nullable: true, description: 'The key of the figure that explains it.' } as const;

@ObjectType('ChartBar', { description: 'One bar of a chart.' })
class BarType implements Bar {
  @Field(() => String, { description: 'Its name.' })
  label!: string;

  @Field(() => DecimalScalar, { description: 'Its length, in the chart’s unit.' })
  value!: DecimalText;

  @Field(() => String, EXPLAINED_BY)
  key?: string;

  @Field(() => Boolean, {
    description: 'In a waterfall, a level reached rather than a step. Among bars, one to highlight.',
  })
  isTotal!: boolean;
}

@ObjectType('ChartDot', { description: 'One point on a line of a chart.' })
class DotType implements Dot {
  @Field(() => String, { description: 'The name of its line.' })
  line!: string;

  @Field(() => Float, { description: 'Its place along the chart’s axis.' })
  position!: number;

  @Field(() => DecimalScalar, { nullable: true, description: 'Its height, in the chart’s unit. Null leaves a gap.' })
  value!: DecimalText | null;

  @Field(() => String, EXPLAINED_BY)
  key?: string;
}

@ObjectType('Chart', { description: 'One of a model’s charts, as data to draw.' })
class ChartType {
  @Field(() => ChartKind, { description: 'How it is drawn.' })
  readonly kind: Chart['kind'];

  @Field(() => String, { description: 'What it shows.' })
  readonly title: string;

  @Field(() => UnitEnum, { description: 'The unit of its values.' })
  readonly unit: Unit;

  @Field(() => String, { nullable: true, description: 'For lines: what the dots’ positions measure.' })
  readonly axis?: string;

  @Field(() => [BarType], { complexity: listCost(10), description: 'Its bars. Empty for lines.' })
  readonly bars: readonly Bar[] = [];

  @Field(() => [DotType], { complexity: listCost(30), description: 'Its dots. Empty for bars and waterfalls.' })
  readonly dots: readonly Dot[] = [];

  constructor(chart: Chart) {
    this.kind = chart.kind;
    this.title = chart.title;
    this.unit = chart.unit ?? 'dollars';
    if (chart.kind === 'lines') {
      this.axis = chart.axis;
      this.dots = chart.dots;
    } else this.bars = chart.bars.map((bar) => ({ ...bar, isTotal: bar.isTotal ?? false }));
  }
}

@ObjectType({ description: 'One page of a model’s results.' })
class ModelPage {
  @Field(() => String, { description: 'What `Figure.page` gives for the figures on it.' })
  path!: string;

  @Field(() => String, { description: 'Its name, and the basis of its total where that needs saying.' })
  title!: string;

  @Field(() => FigureType, { nullable: true, description: 'The figure that sums it up, if it has one.' })
  total?: FigureType;
}

@ObjectType('ModelOverview', { description: 'What to show first of one model’s results.' })
export class ModelOverviewType {
  @Field(() => String, { description: 'The first step of its figures’ keys, such as naic.' })
  readonly key: string;

  @Field(() => String, { description: 'Its short name.' })
  readonly title: string;

  constructor(
    private readonly assessed: Assessed,
    private readonly model: ModelDescription,
  ) {
    this.key = model.key;
    this.title = model.title;
  }

  @Field(() => [FigureType], { complexity: listCost(6), description: 'The figures that a reader looks for first.' })
  headlines(): FigureType[] {
    return headlineKeys('tiles', [this.model])
      .flatMap((key) => this.assessed.graph.figure(key) ?? [])
      .map((figure) => new FigureType(this.assessed, figure));
  }

  @Field(() => [ModelPage], {
    complexity: listCost(15),
    description: 'Its pages, including the one for the model’s own results.',
  })
  pages(): ModelPage[] {
    return pagesOf(this.assessed.graph, this.model).map(({ path, title, total }) => ({
      path,
      title,
      total: total && new FigureType(this.assessed, total),
    }));
  }

  @Field(() => [ChartType], { complexity: listCost(3), description: 'Its charts, without those that would be empty.' })
  charts(): ChartType[] {
    return chartsOf(this.assessed.graph, this.model).map((chart) => new ChartType(chart));
  }
}

import { catalog, findFigure, modelsIn, ENGINE_VERSION } from '@ballast/capital';
import type { Notice } from '@ballast/core';
import type { Assessed } from '@ballast/services';
import { Arg, Args, Field, ID, ObjectType } from 'type-graphql';
import { type Page, PageArgs, pageOf } from '../common/connection';
import { listCost, NOTICES_COST, pageCost } from '../common/cost';
import { NoticeType } from '../common/notice.type';
import { FigureConnection, FigureType } from './figure.type';
import { ModelOverviewType } from './model.type';
import { declareMembers, SectionView } from './section-types';

@ObjectType({ description: 'A model, page, line or list that has figures under it.' })
class SectionLabel {
  @Field(() => String, { description: 'How those figures’ keys start, such as naic.bonds.' })
  path!: string;

  @Field(() => String, { description: 'Its name.' })
  label!: string;
}

@ObjectType('Capital', {
  description: 'A filing’s figures under one rule set. A model is null if the filing has no inputs for it.',
})
export class CapitalType extends SectionView {
  @Field(() => ID, { description: 'The rule set that was applied.' })
  readonly rules: string;

  @Field(() => String, { description: 'The version of the calculation engine.' })
  readonly engine = ENGINE_VERSION;

  @Field(() => [NoticeType], {
    complexity: NOTICES_COST,
    description: 'What was assumed, inferred, skipped or missing.',
  })
  readonly warnings: readonly Notice[];

  constructor(private readonly assessed: Assessed) {
    super(assessed, '');
    this.rules = assessed.rules;
    this.warnings = assessed.warnings;
  }

  @Field(() => FigureType, {
    nullable: true,
    description: 'A figure by its key. Null if this filing lacks it; an error if no filing could have it.',
  })
  figure(@Arg('key', () => String, { description: 'A key such as naic.bonds.total.' }) key: string): FigureType | null {
    const figure = findFigure(this.assessed.graph, key);
    return figure ? new FigureType(this.assessed, figure) : null;
  }

  @Field(() => [ModelOverviewType], {
    complexity: listCost(5),
    description: 'The models that the filing has inputs for, in the order to show them.',
  })
  models(): ModelOverviewType[] {
    return modelsIn(this.assessed.graph).map((model) => new ModelOverviewType(this.assessed, model));
  }

  @Field(() => [SectionLabel], {
    complexity: listCost(200),
    description: 'The names of the sections that `figures` are grouped under, for layout.',
  })
  sections(): SectionLabel[] {
    return Object.entries(this.assessed.graph.document.sections).map(([path, label]) => ({ path, label }));
  }

  @Field(() => FigureConnection, { complexity: pageCost(), description: 'The figures, in the order of the forms.' })
  figures(
    @Arg('prefix', () => String, { nullable: true, description: 'How their keys start, such as naic.bonds.' })
    prefix: string | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Page<FigureType> {
    const lines = this.assessed.graph.lines.filter(({ key }) => key.startsWith(prefix ?? ''));
    return pageOf(
      lines,
      page,
      ({ key }) => key,
      (figure) => new FigureType(this.assessed, figure),
    );
  }
}

declareMembers(CapitalType, catalog().outline, true);

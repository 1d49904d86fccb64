import { shortNameOf } from '@ballast/capital';
import { gradeOf, memberNameOf, type NamedNode } from '@ballast/core';
import { type Assessed, LIST_IDS, type ListQuestion } from '@ballast/services';
import { Args, Ctx, Field, ObjectType } from 'type-graphql';
import { connectionOf, type Page, PageArgs, pageOfSlice, rangeOf } from '../common/connection';
import { listCost, pageCost } from '../common/cost';
import { MarkEnum, UnitEnum } from '../common/enums';
import { DecimalScalar } from '../common/scalars';
import type { Context } from '../context';
import { HoldingConnection, type HoldingType } from './holding.type';

@ObjectType('Figure', { description: 'A result, with the operation and operands that produced it.' })
export class FigureType {
  @Field(() => String, { description: 'Its dotted path, such as naic.bonds.total. `Capital.figure` takes it.' })
  readonly key: string;

  @Field(() => String, { description: 'Its name.' })
  readonly label: string;

  @Field(() => DecimalScalar, {
    nullable: true,
    description: 'Its unrounded value. Null if inputs are missing: see `missing`.',
  })
  readonly value: string | null;

  @Field(() => UnitEnum, { description: 'What the value measures.' })
  readonly unit: string;

  @Field(() => String, {
    nullable: true,
    description: 'For a grade, the name of the step, such as "Company action level".',
  })
  readonly text?: string;

  @Field(() => String, { nullable: true, description: 'The page and line of the form, or the source of a factor.' })
  readonly source?: string;

  @Field(() => String, {
    nullable: true,
    description: 'What else a reader should know, such as that the amount was entered.',
  })
  readonly note?: string;

  @Field(() => String, {
    description: 'How it arises: input, estimate, holdings, parameter, missing, or an operation such as sum.',
  })
  readonly operation: string;

  @Field(() => MarkEnum, { nullable: true, description: 'The weakest mark among the factors that it relies on.' })
  readonly mark?: string;

  @Field(() => Boolean, { description: 'Whether the user entered it, in place of the page that would compute it.' })
  readonly isEntered: boolean;

  @Field(() => Boolean, {
    description: 'Whether it is based on results that the company published, not on computed ones.',
  })
  readonly isReported: boolean;

  @Field(() => [String], { description: 'Why it has no value. Empty if it has one.' })
  readonly missing: readonly string[];

  @Field(() => String, { nullable: true, description: 'The path of its page. Null for an input or a factor.' })
  readonly page?: string;

  @Field(() => String, {
    nullable: true,
    description:
      'The path of the page, line or row that it is directly in. Null unless it is one of `Capital.figures`.',
  })
  readonly section?: string;

  @Field(() => String, { nullable: true, description: 'Its field name within that section, such as carryingValue.' })
  readonly name?: string;

  constructor(
    readonly assessed: Assessed,
    private readonly node: NamedNode,
  ) {
    this.key = node.key;
    this.label = node.label;
    this.value = node.value;
    this.unit = node.unit;
    this.text = gradeOf(node);
    this.source = node.source;
    this.note = node.note;
    this.operation = node.operation;
    this.mark = node.mark;
    this.isEntered = node.isEntered ?? false;
    this.isReported = node.isReported ?? false;
    this.missing = node.missing ?? [];
    this.page = node.page;
    this.section = node.section;
    this.name = memberNameOf(node);
  }

  @Field(() => String, {
    description: 'A name that fits a tile or a column: its model’s short name for it, or its label.',
  })
  shortName(): string {
    return shortNameOf(this.assessed.graph, this.node);
  }

  @Field(() => String, {
    nullable: true,
    description: 'The operation over its inputs’ labels. Null for an input or a factor.',
  })
  formula(): string | undefined {
    return this.assessed.graph.formula(this.node);
  }

  @Field(() => [FigureType], { complexity: listCost(5), description: 'The figures in its formula.' })
  inputs(): FigureType[] {
    return this.assessed.graph.inputs(this.node).map((input) => new FigureType(this.assessed, input));
  }

  @Field(() => [FigureType], {
    complexity: listCost(50),
    description: 'The factors that its value relies on, at any depth.',
  })
  factors(): FigureType[] {
    return this.assessed.graph.factorsBehind(this.node).map((factor) => new FigureType(this.assessed, factor));
  }

  @Field(() => HoldingConnection, {
    complexity: pageCost({ work: 'lists' }),
    description: 'The holdings behind it, at any depth, largest first.',
  })
  async holdings(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context): Promise<Page<HoldingType>> {
    return pageOfSlice(await context.services.analysis.holdings(listQuestion(this, page)), LIST_IDS.holdings);
  }
}

export const listQuestion = ({ assessed, key }: FigureType, page: PageArgs): ListQuestion => ({
  subject: assessed.subject,
  key,
  range: rangeOf(page),
});

export const FigureConnection = connectionOf('Figure', () => FigureType);

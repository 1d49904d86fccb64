import type { HeadlineUse } from '@ballast/capital';
import { Field, ObjectType } from 'type-graphql';
import { connectionOf } from '../common/connection';
import { enumOf, UnitEnum } from '../common/enums';

@ObjectType({ description: 'A figure that the models can produce.' })
export class FigureKey {
  @Field(() => String, { description: 'The figure’s dotted path. In the catalog, a * stands for the id of a row.' })
  key!: string;

  @Field(() => String, { description: 'The figure’s name.' })
  label!: string;

  @Field(() => UnitEnum, { description: 'What its value measures.' })
  unit!: string;

  @Field(() => String, { nullable: true, description: 'The page and line of the form.' })
  source?: string;

  @Field(() => [String], { nullable: true, description: 'For a grade, the names of the values 0, 1 and so on.' })
  scale?: string[];
}

export const FigureKeyConnection = connectionOf('FigureKey', () => FigureKey);

@ObjectType({ description: 'A figure that its model lists as a headline.' })
export class Headline extends FigureKey {
  @Field(() => String, { description: 'A name that fits a column.' })
  shortName!: string;
}

export const HeadlineUseEnum = enumOf<HeadlineUse>('HeadlineUse', 'Where headline figures are shown.', {
  summary: 'The main results of a report.',
  tiles: 'The top of a model’s own page.',
  allocation: 'The charges to allocate to holdings.',
  comparison: 'The default rows of a comparison.',
  denominators: 'What to divide by in a comparison.',
  overview: 'The columns of a list of companies.',
  history: 'What a report charts over earlier dates.',
});

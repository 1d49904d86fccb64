import { Field, ObjectType } from 'type-graphql';
import { connectionOf } from '../common/connection';
import { UnitEnum } from '../common/enums';

@ObjectType({ description: 'A figure that the models can produce.' })
export class FigureKey {
  @Field(() => String, { description: 'The figure’s dotted path. In the catalogue, a * stands for the id of a row.' })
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

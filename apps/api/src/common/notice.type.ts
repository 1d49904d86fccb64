import type { Notice } from '@ballast/core';
import { Field, Int, ObjectType } from 'type-graphql';

@ObjectType('Notice', { description: 'An error or a warning, with its place where it has one.' })
export class NoticeType implements Notice {
  @Field(() => String, { description: 'Its kind, such as NOT_A_NUMBER.' })
  code!: string;

  @Field(() => String, { description: 'The cause, and what to do about it.' })
  message!: string;

  @Field(() => String, { nullable: true, description: 'The file.' })
  file?: string;

  @Field(() => Int, { nullable: true, description: 'The row of a table, or the line of a filing, from 1.' })
  row?: number;

  @Field(() => String, { nullable: true, description: 'The heading of a column, or the path of a key.' })
  column?: string;
}

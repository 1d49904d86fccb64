import type { Notice } from '@ballast/core';
import { isRoutine } from '@ballast/services';
import { Field, Int, ObjectType, Root } from 'type-graphql';
import { type ApiRemedy, apiRemedyOf, withAdvice } from './remedies';

@ObjectType('Remedy', {
  description: 'The import option that resolves a notice, for a client to put in its own words.',
})
class RemedyType {
  @Field(() => String, { description: 'How the advice starts, such as "To choose one".' })
  purpose!: string;

  @Field(() => String, { description: 'The name of the argument to set, such as asOf or columns.' })
  option!: string;

  @Field(() => String, {
    nullable: true,
    description: 'For columns, defaults and where: the field that it is to be set for.',
  })
  field?: string;

  @Field(() => [String], {
    description: 'The values to choose from, if they are known. For columns, an empty heading means no column.',
  })
  values!: string[];
}

@ObjectType('Notice', { description: 'An error or a warning, with its location if it has one.' })
export class NoticeType {
  @Field(() => String, { description: 'Its kind, such as NOT_A_NUMBER.' })
  code!: string;

  @Field(() => String, { nullable: true, description: 'The file.' })
  file?: string;

  @Field(() => String, { nullable: true, description: 'The sheet, where a workbook has tables on several.' })
  sheet?: string;

  @Field(() => Int, { nullable: true, description: 'The row of a table, or the line of a filing, from 1.' })
  row?: number;

  @Field(() => String, { nullable: true, description: 'The heading of a column, or the path of a key.' })
  column?: string;

  @Field(() => String, { name: 'message', description: 'The cause, and what to do about it.' })
  messageWithAdvice(@Root() notice: Notice): string {
    return withAdvice(notice).message;
  }

  @Field(() => String, { description: 'The message without the advice that `remedy` gives.' })
  cause(@Root() notice: Notice): string {
    return notice.message;
  }

  @Field(() => RemedyType, { name: 'remedy', nullable: true, description: 'The option that resolves it, if any.' })
  remedyAsArgument(@Root() { remedy }: Notice): ApiRemedy | undefined {
    return remedy && apiRemedyOf(remedy);
  }

  @Field(() => Boolean, { description: 'Whether it only says how a file was read, so that a display may collapse it.' })
  isRoutine(@Root() notice: Notice): boolean {
    return isRoutine(notice);
  }
}

import { Field, Int, ObjectType } from 'type-graphql';

@ObjectType({ description: 'One table of holdings, and what became of each of its rows.' })
export class TableRead {
  @Field(() => String, { description: 'Its file.' })
  file!: string;

  @Field(() => String, { nullable: true, description: 'Its sheet, if the file is a workbook.' })
  sheet?: string;

  @Field(() => Int, {
    nullable: true,
    description: 'The row of its header. Null for rows that are written in the filing.',
  })
  headerRow?: number;

  @Field(() => Int, { description: 'How many rows were read as holdings.' })
  read!: number;

  @Field(() => Int, { description: 'How many were totals.' })
  totals!: number;

  @Field(() => Int, { description: 'How many were titles or notes, or were left out by an option.' })
  leftOut!: number;
}

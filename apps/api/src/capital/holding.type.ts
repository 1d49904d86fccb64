import { holdingSchema } from '@ballast/book';
import { type FieldKind, fieldKinds } from '@ballast/core';
import { type ClassType, Field, Int, ObjectType } from 'type-graphql';
import { connectionOf } from '../common/connection';
import { DateScalar, DecimalScalar } from '../common/scalars';

@ObjectType('Holding', {
  description: 'One lot of an asset, with its designation and backing as the models used them.',
})
export class HoldingType {
  @Field(() => String, { nullable: true, description: 'The file that it was read from.' })
  file?: string;

  @Field(() => String, { nullable: true, description: 'Its sheet, if the file is a workbook.' })
  sheet?: string;

  @Field(() => Int, { nullable: true, description: 'Its row or line in that file.' })
  row?: number;

  @Field(() => String, {
    nullable: true,
    description: 'The same for all holdings in the filing that count as one issuer.',
  })
  issuerKey?: string;

  @Field(() => String, {
    nullable: true,
    description: 'The issuer’s name without the terms of the issue, such as Boeing Co.',
  })
  issuerName?: string;

  @Field(() => String, { nullable: true, description: 'What its assetClass rests on: file, name or default.' })
  classedBy?: string;
}

const SCALARS: Partial<Record<FieldKind, object>> = {
  amount: DecimalScalar,
  number: DecimalScalar,
  percent: DecimalScalar,
  date: DateScalar,
  flag: Boolean,
};

/** Gives a type the fields of a holding in the filing format. */
export function declareHoldingFields(type: ClassType, except: readonly string[] = []): void {
  for (const [name, optional] of Object.entries(holdingSchema.shape)) {
    if (except.includes(name)) continue;
    const schema = optional.unwrap();
    const kind = fieldKinds.get(schema)?.kind;
    const scalar = (kind && SCALARS[kind]) ?? String;
    Field(() => scalar, { nullable: true, description: schema.description })(type.prototype, name);
  }
}

declareHoldingFields(HoldingType);

export const HoldingConnection = connectionOf('Holding', () => HoldingType);

import { Field, ID, ObjectType } from 'type-graphql';
import { connectionOf } from '../common/connection';

@ObjectType('Company', { description: 'An insurer.' })
export class CompanyType {
  @Field(() => ID, { description: 'Its short name, chosen at its first import.' })
  id!: string;

  @Field(() => String, { description: 'Its full name.' })
  name!: string;
}

export const CompanyConnection = connectionOf('Company', () => CompanyType);

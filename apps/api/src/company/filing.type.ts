import type { Company, Revision } from '@ballast/services';
import { Arg, Ctx, Field, ID, Int, ObjectType } from 'type-graphql';
import { CapitalType } from '../capital/capital.type';
import { connectionOf } from '../common/connection';
import { ASSESSMENT_COST } from '../common/cost';
import { DateScalar } from '../common/scalars';
import type { Context } from '../context';
import { CompanyType } from './company.type';

@ObjectType('Filing', { description: 'One revision of a company’s holdings and liabilities at a date.' })
export class FilingType {
  @Field(() => DateScalar, { description: 'The date of the balance sheet.' })
  readonly asOf: string;

  @Field(() => Int, { description: 'The revision’s number, from 1.' })
  readonly revision: number;

  @Field(() => String, { description: 'The name of the file that was imported.' })
  readonly file: string;

  @Field(() => String, { description: 'When it was imported, in ISO 8601.' })
  readonly importedAt: string;

  @Field(() => String, { nullable: true, description: 'Who imported it: a token, a user of the command, or loopback.' })
  readonly importedBy: string | null;

  constructor(
    private readonly stored: Revision,
    private readonly knownAt?: string | null,
  ) {
    this.asOf = stored.asOf;
    this.revision = stored.number;
    this.file = stored.file;
    this.importedAt = stored.importedAt;
    this.importedBy = stored.importedBy;
  }

  @Field(() => CompanyType, { description: 'Whose filing it is.' })
  company(@Ctx() context: Context): Promise<Company | undefined> {
    return context.companies.load(this.stored.companyId);
  }

  @Field(() => CapitalType, { complexity: ASSESSMENT_COST, description: 'Its figures.' })
  async capital(
    @Arg('rules', () => ID, {
      nullable: true,
      description: 'The rule set. By default, the one in force on the filing’s date.',
    })
    rules: string | null | undefined,
    @Ctx() context: Context,
  ): Promise<CapitalType> {
    return new CapitalType(await context.assessments.load({ revision: this.stored, rules, knownAt: this.knownAt }));
  }
}

export const FilingConnection = connectionOf('Filing', () => FilingType);

import type { Notice } from '@ballast/core';
import type { Company } from '@ballast/services';
import { Arg, Ctx, Field, ID, Int, Mutation, ObjectType, Resolver } from 'type-graphql';
import { NOTICES_COST } from '../common/cost';
import { NoticeType } from '../common/notice.type';
import { Payload, payload } from '../common/payload';
import { DateScalar } from '../common/scalars';
import type { Context } from '../context';
import { CompanyType } from './company.type';

@ObjectType({ description: 'The outcome of renaming a company.' })
class RenameCompanyPayload extends Payload {
  @Field(() => CompanyType, { nullable: true, description: 'The company, renamed.' })
  company?: Company;
}

@ObjectType({ description: 'What every deletion of a company’s data returns.' })
abstract class DeletionPayload extends Payload {
  @Field(() => [NoticeType], {
    complexity: NOTICES_COST,
    description: 'NOT_ERASED, if the data may still be in the database’s files.',
  })
  warnings!: readonly Notice[];
}

@ObjectType({ description: 'The outcome of deleting a company.' })
class DeleteCompanyPayload extends DeletionPayload {
  @Field(() => ID, { nullable: true, description: 'The id of the company that was deleted.' })
  deletedId?: string;
}

@ObjectType({ description: 'The outcome of deleting a filing.' })
class DeleteFilingPayload extends DeletionPayload {
  @Field(() => Int, { description: 'How many revisions were deleted.' })
  deletedRevisions!: number;
}

const companyArg = (name: string) => Arg(name, () => ID, { description: 'The company’s id.' });

@Resolver()
export class CompanyChangesResolver {
  @Mutation(() => RenameCompanyPayload, { description: 'Changes a company’s name. Its id does not change.' })
  renameCompany(
    @companyArg('id') id: string,
    @Arg('name', () => String, { description: 'The new name.' }) name: string,
    @Ctx() { services }: Context,
  ): Promise<RenameCompanyPayload> {
    return payload<{ company?: Company }>({}, async () => ({ company: await services.companies.rename(id, name) }));
  }

  @Mutation(() => DeleteCompanyPayload, {
    description: 'Permanently deletes a company and all its filings. Only the audit trail keeps its id.',
  })
  deleteCompany(@companyArg('id') id: string, @Ctx() { services }: Context): Promise<DeleteCompanyPayload> {
    return payload<{ deletedId?: string; warnings: Notice[] }>({ warnings: [] }, async () => ({
      ...(await services.companies.delete(id)),
      deletedId: id,
    }));
  }

  @Mutation(() => DeleteFilingPayload, {
    description: 'Permanently deletes a company’s filing at one date, with all its revisions.',
  })
  deleteFiling(
    @companyArg('company') company: string,
    @Arg('asOf', () => DateScalar, { description: 'The filing’s date.' }) asOf: string,
    @Ctx() { services }: Context,
  ): Promise<DeleteFilingPayload> {
    return payload({ deletedRevisions: 0, warnings: [] as Notice[] }, async () => {
      const { count, warnings } = await services.filings.delete(company, asOf);
      return { deletedRevisions: count, warnings };
    });
  }
}

import type { AuditEntry, AuditQuestion, ChangeKind } from '@ballast/services';
import { Args, ArgsType, Ctx, Field, ID, ObjectType, Query, Resolver } from 'type-graphql';
import { connectionOf, type Page, PageArgs, storedPage } from './common/connection';
import { pageCost } from './common/cost';
import { enumOf } from './common/enums';
import { DateScalar, TimestampScalar } from './common/scalars';
import type { Context } from './context';

const KindEnum = enumOf<ChangeKind>('AuditKind', 'A kind of change.', {
  importFiling: 'An import added a revision.',
  saveWhatIf: 'A what-if was saved as a revision.',
  deleteFiling: 'A filing was deleted, with all its revisions.',
  renameCompany: 'A company was renamed.',
  deleteCompany: 'A company was deleted.',
  setPeerGroup: 'A peer group was created, or its members replaced.',
  deletePeerGroup: 'A peer group was deleted.',
  addRuleSet: 'A rule set was stored.',
  deleteRuleSet: 'A rule set was deleted.',
  setScenario: 'A scenario was stored.',
  deleteScenario: 'A scenario was deleted.',
  importRates: 'Treasury yields were added or changed.',
  createToken: 'A token was created.',
  revokeToken: 'A token was revoked.',
  restore: 'A backup was restored. There is one entry for the database, and one for each company affected.',
});

@ObjectType('AuditEntry', { description: 'One change to what is stored. It holds no content and no file name.' })
class AuditEntryType {
  @Field(() => String, { description: 'When it was made, in ISO 8601.' })
  at!: string;

  @Field(() => String, { description: 'Who made it: a token, a user of the command, or loopback.' })
  by!: string;

  @Field(() => KindEnum, { description: 'What was done.' })
  kind!: ChangeKind;

  @Field(() => ID, { nullable: true, description: 'The company’s id. The company may have been deleted since.' })
  companyId?: string;

  @Field(() => DateScalar, { nullable: true, description: 'The filing’s date, for a change to one filing.' })
  asOf?: string;

  @Field(() => String, { nullable: true, description: 'The name of the token, peer group, rule set or scenario.' })
  target?: string;
}

const AuditConnection = connectionOf('AuditEntry', () => AuditEntryType);

@ArgsType()
class AuditArgs extends PageArgs implements AuditQuestion {
  @Field(() => ID, { nullable: true, description: 'Only this company’s changes.' })
  company?: string | null;

  @Field(() => TimestampScalar, {
    nullable: true,
    description: 'The earliest time. A date means the start of that day.',
  })
  from?: string | null;

  @Field(() => TimestampScalar, { nullable: true, description: 'The latest time.' })
  to?: string | null;
}

@Resolver()
export class AuditResolver {
  @Query(() => AuditConnection, {
    complexity: pageCost(),
    description: 'Who changed what, newest first. A token that is limited to some companies sees only their entries.',
  })
  auditTrail(
    @Args(() => AuditArgs) question: AuditArgs,
    @Ctx() { services: { audit } }: Context,
  ): Promise<Page<AuditEntry>> {
    return storedPage(question, {
      read: (size, after) => audit.page(question, size, after),
      count: () => audit.count(question),
    });
  }
}

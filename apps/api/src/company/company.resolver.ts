import { type Company, currentOf, knownBy, type Revision, revisionAt } from '@ballast/services';
import { Arg, Args, Ctx, FieldResolver, ID, Int, Query, Resolver, Root } from 'type-graphql';
import { type Page, PageArgs, pageOf } from '../common/connection';
import { pageCost } from '../common/cost';
import { DateScalar, TimestampScalar } from '../common/scalars';
import type { Context } from '../context';
import { CompanyConnection, CompanyType } from './company.type';
import { FilingConnection, FilingType } from './filing.type';

@Resolver(() => CompanyType)
export class CompanyResolver {
  @Query(() => CompanyType, { nullable: true, description: 'A company, or null if there is none with this id.' })
  company(
    @Arg('id', () => ID, { description: 'The company’s id.' }) id: string,
    @Ctx() context: Context,
  ): Promise<Company | undefined> {
    return context.companies.load(id);
  }

  @Query(() => CompanyConnection, { complexity: pageCost(), description: 'The companies, in order of id.' })
  async companies(
    @Arg('search', () => String, { nullable: true, description: 'Text that the id or name must contain, in any case.' })
    search: string | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() { services }: Context,
  ): Promise<Page<Company>> {
    return pageOf(await services.companies.search(search ?? ''), page, ({ id }) => id);
  }

  @FieldResolver(() => FilingType, { nullable: true, description: 'One filing, or null if there is no such filing.' })
  async filing(
    @Root() { id }: Company,
    @Arg('asOf', () => DateScalar, { nullable: true, description: 'Its exact date. The latest by default.' })
    asOf: string | null | undefined,
    @Arg('revision', () => Int, { nullable: true, description: 'Its revision. The latest by default.' })
    number: number | null | undefined,
    @Arg('knownAt', () => TimestampScalar, {
      nullable: true,
      description: 'Leaves out the revisions that were imported after this.',
    })
    knownAt: string | null | undefined,
    @Ctx() context: Context,
  ): Promise<FilingType | undefined> {
    const found = revisionAt(knownBy(await context.revisions.load(id), knownAt), asOf, number);
    return found && new FilingType(found, knownAt);
  }

  @FieldResolver(() => FilingConnection, {
    complexity: pageCost({ typicalLength: 20 }),
    description: 'Its filings, oldest first.',
  })
  async filings(
    @Root() { id }: Company,
    @Arg('allRevisions', () => Boolean, { nullable: true, description: 'Whether to list superseded revisions too.' })
    allRevisions: boolean | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<FilingType>> {
    const revisions = await context.revisions.load(id);
    const cursorOf = ({ asOf, number }: Revision): string => (allRevisions ? `${asOf} ${number}` : asOf);
    return pageOf(
      allRevisions ? revisions : currentOf(revisions),
      page,
      cursorOf,
      (revision) => new FilingType(revision),
    );
  }
}

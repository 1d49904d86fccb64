import { catalog, type CatalogEntry, type HeadlineUse, namedHeadlines } from '@ballast/capital';
import { Arg, Args, Query, Resolver } from 'type-graphql';
import { type Page, PageArgs, pageOf } from '../common/connection';
import { listCost, pageCost } from '../common/cost';
import { FigureKeyConnection, Headline, HeadlineUseEnum } from './figure-key.type';

@Resolver()
export class CatalogResolver {
  @Query(() => FigureKeyConnection, { complexity: pageCost(), description: 'The catalog of figure keys.' })
  figureKeys(
    @Arg('search', () => String, {
      nullable: true,
      description: 'Words that the key, label or source must all contain.',
    })
    search: string | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Page<CatalogEntry> {
    return pageOf(catalog().search(search ?? ''), page, ({ key }) => key);
  }

  @Query(() => [Headline], {
    complexity: listCost(10),
    description: 'The models’ headline figures for one use, in display order.',
  })
  headlines(
    @Arg('use', () => HeadlineUseEnum, { description: 'Where they are to be shown.' }) use: HeadlineUse,
  ): CatalogEntry[] {
    return namedHeadlines(use);
  }
}

import { catalogue, type CatalogueEntry } from '@ballast/capital';
import { Arg, Args, Query, Resolver } from 'type-graphql';
import { type Page, PageArgs, pageOf } from '../common/connection';
import { FigureKeyConnection } from './figure-key.type';

@Resolver()
export class CatalogueResolver {
  @Query(() => FigureKeyConnection, { description: 'The catalogue of figure keys.' })
  figureKeys(
    @Arg('search', () => String, {
      nullable: true,
      description: 'Words that the key, label or source must all contain.',
    })
    search: string | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Page<CatalogueEntry> {
    return pageOf(catalogue().search(search ?? ''), page, ({ key }) => key);
  }
}

import { catalogue, type CatalogueEntry } from '@ballast/capital';
import { Arg, Args, Field, ObjectType, Query, Resolver } from 'type-graphql';
import { connectionOf, type Page, PageArgs, pageOf } from '../common/connection';
import { UnitEnum } from '../common/enums';

@ObjectType({ description: 'A figure that the models can produce.' })
export class FigureKey {
  @Field(() => String, { description: 'The figure’s dotted path. In the catalogue, a * stands for the id of a row.' })
  key!: string;

  @Field(() => String, { description: 'The figure’s name.' })
  label!: string;

  @Field(() => UnitEnum, { description: 'What its value measures.' })
  unit!: string;

  @Field(() => String, { nullable: true, description: 'The page and line of the form.' })
  source?: string;

  @Field(() => [String], { nullable: true, description: 'For a grade, the names of the values 0, 1 and so on.' })
  scale?: string[];
}

const FigureKeyConnection = connectionOf('FigureKey', () => FigureKey);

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
    return pageOf(
      catalogue().search(search ?? ''),
      page,
      ({ key }) => key,
      (entry) => entry,
    );
  }
}

import type { Access } from '@ballast/services';
import { Ctx, Field, ID, ObjectType, Query, Resolver } from 'type-graphql';
import type { Context } from './context';

@ObjectType({ description: 'Who is asking, and what they may do.' })
class Viewer {
  @Field(() => String, { description: 'The name that revisions record.' })
  name!: string;

  @Field(() => Boolean, { description: 'Whether they may change what is stored.' })
  canWrite!: boolean;

  @Field(() => [ID], { nullable: true, description: 'The companies that they are limited to. Null for all.' })
  companies?: string[];
}

@Resolver()
export class ViewerResolver {
  @Query(() => Viewer, { description: 'The holder of this request’s token.' })
  viewer(@Ctx() { services }: Context): Access {
    return services.access;
  }

  @Query(() => Boolean, { description: 'Whether this is the demo, whose database is deleted when the server stops.' })
  isDemo(@Ctx() { isDemo }: Context): boolean {
    return isDemo;
  }
}

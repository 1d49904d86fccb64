import type { PeerGroup } from '@ballast/services';
import { Arg, Ctx, Field, ID, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { GROUP_COST, listCost } from '../common/cost';
import { Payload, payload } from '../common/payload';
import { CompanyType } from '../company/company.type';
import type { Context } from '../context';

@ObjectType('PeerGroup', { description: 'Companies that are compared with one another.' })
class PeerGroupType {
  @Field(() => ID, { description: 'Its name.' })
  id!: string;

  @Field(() => [CompanyType], { complexity: GROUP_COST, description: 'Its members, in order of id.' })
  companies!: CompanyType[];
}

@ObjectType({ description: 'The outcome of setting a peer group.' })
class SetPeerGroupPayload extends Payload {
  @Field(() => PeerGroupType, { nullable: true, description: 'The group.' })
  group?: PeerGroup;
}

@ObjectType({ description: 'The outcome of deleting a peer group.' })
class DeletePeerGroupPayload extends Payload {
  @Field(() => ID, { nullable: true, description: 'The id of the group that was deleted.' })
  deletedId?: string;
}

const idArg = Arg('id', () => ID, { description: 'The group’s name.' });

@Resolver()
export class PeerGroupsResolver {
  @Query(() => [PeerGroupType], { complexity: listCost(3), description: 'The peer groups, in order of id.' })
  peerGroups(@Ctx() { services }: Context): Promise<PeerGroup[]> {
    return services.peerGroups.all();
  }

  @Mutation(() => SetPeerGroupPayload, {
    description: 'Creates a peer group, or replaces its members.',
  })
  setPeerGroup(
    @idArg id: string,
    @Arg('companies', () => [ID], { description: 'Its members’ ids.' }) companies: string[],
    @Ctx() { services }: Context,
  ): Promise<SetPeerGroupPayload> {
    return payload<{ group?: PeerGroup }>({}, async () => ({ group: await services.peerGroups.set(id, companies) }));
  }

  @Mutation(() => DeletePeerGroupPayload, { description: 'Deletes a peer group. Its companies are kept.' })
  deletePeerGroup(@idArg id: string, @Ctx() { services }: Context): Promise<DeletePeerGroupPayload> {
    return payload({}, () => services.peerGroups.delete(id).then(() => ({ deletedId: id })));
  }
}

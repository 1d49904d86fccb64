import type { Factor, RuleSet } from '@ballast/core';
import { Arg, Args, Ctx, Field, ID, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { connectionOf, type Page, PageArgs, pageOf } from '../common/connection';
import { HEAVY, listCost, pageCost } from '../common/cost';
import { MarkEnum, UnitEnum } from '../common/enums';
import { Payload, payload } from '../common/payload';
import { DateScalar, DecimalScalar } from '../common/scalars';
import type { Context } from '../context';
import { sentFiles } from '../import/import-request';
import { FileInput } from '../import/import.input';

@ObjectType('Factor', { description: 'A number that a rule set prescribes.' })
class FactorType {
  @Field(() => String, { description: 'Its key, by which a custom rule set can override it.' })
  key!: string;

  @Field(() => String, { description: 'Its name.' })
  label!: string;

  @Field(() => DecimalScalar, { description: 'Its value.' })
  value!: string;

  @Field(() => UnitEnum, { description: 'What the value measures.' })
  unit!: string;

  @Field(() => String, { description: 'Where it comes from.' })
  source!: string;

  @Field(() => MarkEnum, { description: 'How well it is sourced.' })
  mark!: string;
}

const FactorConnection = connectionOf('Factor', () => FactorType);

@ObjectType('RuleSet', { description: 'A year’s factors, a proposal’s, or a custom set.' })
class RuleSetType {
  @Field(() => ID, { description: 'What the `rules` argument takes.' })
  readonly id: string;

  @Field(() => String, { description: 'What it is.' })
  readonly name: string;

  @Field(() => ID, {
    nullable: true,
    description: 'The rule set from which it takes the factors that it does not change.',
  })
  readonly extends?: string;

  @Field(() => DateScalar, {
    nullable: true,
    description: 'The first date that it governs. Null if it is never chosen by date.',
  })
  readonly effectiveFrom?: string;

  @Field(() => DateScalar, { nullable: true, description: 'The last date that it governs, if another follows it.' })
  readonly effectiveTo?: string;

  constructor(private readonly rules: RuleSet) {
    this.id = rules.id;
    this.name = rules.definition.name;
    this.extends = rules.definition.extends;
    this.effectiveFrom = rules.definition.effectiveFrom;
    this.effectiveTo = rules.effectiveTo;
  }

  @Field(() => FactorConnection, {
    complexity: pageCost({ typicalLength: 50 }),
    description: 'All its factors, inherited ones included.',
  })
  factors(
    @Arg('search', () => String, {
      nullable: true,
      description: 'Words that the key, label, source or mark must all contain.',
    })
    search: string | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Page<Factor> {
    return pageOf(this.rules.search(search ?? ''), page, ({ key }) => key);
  }
}

@ObjectType({ description: 'The outcome of adding a rule set.' })
class AddRuleSetPayload extends Payload {
  @Field(() => RuleSetType, { nullable: true, description: 'The rule set as stored.' })
  ruleSet?: RuleSetType;
}

@ObjectType({ description: 'The outcome of deleting a rule set.' })
class DeleteRuleSetPayload extends Payload {
  @Field(() => ID, { nullable: true, description: 'The id of the rule set that was deleted.' })
  deletedId?: string;
}

@Resolver()
export class RuleSetsResolver {
  @Query(() => [RuleSetType], {
    complexity: listCost(10),
    description: 'The rule sets: the dated ones, the proposals, then the custom ones.',
  })
  async ruleSets(@Ctx() { services }: Context): Promise<RuleSetType[]> {
    return (await services.ruleSets.book()).all.map((rules) => new RuleSetType(rules));
  }

  @Query(() => RuleSetType, { nullable: true, description: 'A rule set, or null if there is none with this id.' })
  async ruleSet(
    @Arg('id', () => ID, { description: 'The rule set’s id.' }) id: string,
    @Ctx() context: Context,
  ): Promise<RuleSetType | undefined> {
    return (await this.ruleSets(context)).find((ruleSet) => ruleSet.id === id);
  }

  @Mutation(() => AddRuleSetPayload, {
    complexity: HEAVY,
    description: 'Stores a rule set that overrides individual factors of a built-in one.',
  })
  addRuleSet(
    @Arg('file', () => FileInput, { description: 'The rule set, as YAML or JSON.' }) file: FileInput,
    @Ctx() { services, uploads }: Context,
  ): Promise<AddRuleSetPayload> {
    return payload<{ ruleSet?: RuleSetType }>({}, async () => {
      const ruleSet = await services.ruleSets.add({ sent: sentFiles([file], uploads) });
      return { ruleSet: new RuleSetType(ruleSet) };
    });
  }

  @Mutation(() => DeleteRuleSetPayload, { description: 'Deletes a custom rule set.' })
  deleteRuleSet(
    @Arg('id', () => ID, { description: 'The rule set’s id.' }) id: string,
    @Ctx() { services }: Context,
  ): Promise<DeleteRuleSetPayload> {
    return payload({}, () => services.ruleSets.delete(id).then(() => ({ deletedId: id })));
  }
}

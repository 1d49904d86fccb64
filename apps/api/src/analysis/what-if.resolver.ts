import { attribute, type Attribution, type Case, type FigureChange, figureChanges, whatIf } from '@ballast/analysis';
import { headlinesOf } from '@ballast/capital';
import type { Notice } from '@ballast/core';
import { Arg, Ctx, Field, ID, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { FigureKey } from '../capital/figure-key.type';
import { NoticeType } from '../common/notice.type';
import { Payload, payload } from '../common/payload';
import { DecimalScalar } from '../common/scalars';
import { FilingType } from '../company/filing.type';
import type { Context } from '../context';
import { AttributionType } from './attribution.type';
import { ChangesInput } from './changes.input';
import { FilingChoice } from './filing-choice.input';

@ObjectType('FigureChange', { description: 'A figure before and after some changes.' })
class FigureChangeType extends FigureKey {
  @Field(() => DecimalScalar, { nullable: true, description: 'Its value as filed.' })
  before?: string;

  @Field(() => DecimalScalar, { nullable: true, description: 'Its value with the changes.' })
  after?: string;

  @Field(() => DecimalScalar, { nullable: true, description: 'The second less the first.' })
  change?: string;

  @Field(() => String, { nullable: true, description: 'Why either has no value.' })
  missing?: string;

  @Field(() => Boolean, {
    description: 'Whether it rests on results that the company published, which a trade does not move.',
  })
  isReported!: boolean;
}

@ObjectType({ description: 'A filing before and after some changes.' })
class WhatIf {
  @Field(() => [NoticeType], { description: 'What was assumed, left out or found missing, after the changes.' })
  readonly warnings: readonly Notice[];

  constructor(
    private readonly before: Case,
    private readonly after: Case,
  ) {
    this.warnings = after.assessment.warnings;
  }

  @Field(() => [FigureChangeType], { description: 'Figures on both sides.' })
  figures(
    @Arg('keys', () => [String], { nullable: true, description: 'Their keys. The main results by default.' })
    keys?: string[] | null,
  ): FigureChange[] {
    const { assessment } = this.before;
    return figureChanges(
      assessment,
      this.after.assessment,
      keys ?? headlinesOf(assessment.graph).map(({ key }) => key),
    );
  }

  @Field(() => AttributionType, { description: 'The change in one figure, by cause.' })
  attribution(@Arg('key', () => String, { description: 'The figure’s key.' }) key: string): Promise<Attribution> {
    return attribute(key, this.before, this.after);
  }
}

@ObjectType({ description: 'The outcome of saving a what-if.' })
class SaveWhatIfPayload extends Payload {
  @Field(() => FilingType, { nullable: true, description: 'The filing as stored.' })
  filing?: FilingType;
}

const filingArg = Arg('filing', () => FilingChoice, { description: 'The filing to start from.' });
const changesArg = Arg('changes', () => ChangesInput, { description: 'What to change.' });

@Resolver()
export class WhatIfResolver {
  @Query(() => WhatIf, {
    description: 'A filing’s figures after trades, downgrades, or changes to inputs and factors. Nothing is stored.',
  })
  async whatIf(
    @filingArg filing: FilingChoice,
    @changesArg changes: ChangesInput,
    @Ctx() { store, signal }: Context,
  ): Promise<WhatIf> {
    const before = await store.caseOf(filing, signal);
    return new WhatIf(before, await whatIf(before, changes));
  }

  @Mutation(() => SaveWhatIfPayload, {
    description: 'Stores a changed filing, so that it can be compared and reported like any other.',
  })
  saveWhatIf(
    @filingArg filing: FilingChoice,
    @changesArg changes: ChangesInput,
    @Arg('company', () => ID, {
      description: 'The company to store it under: usually a new one. Its own id adds a revision.',
    })
    company: string,
    @Ctx() { store }: Context,
  ): Promise<SaveWhatIfPayload> {
    return payload<{ filing?: FilingType }>({}, async () => {
      const [saved] = await store.saveWhatIf(filing, changes, company);
      return { filing: saved && new FilingType(saved.revision) };
    });
  }
}

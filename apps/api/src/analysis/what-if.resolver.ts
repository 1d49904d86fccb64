import type { Attribution, Changes, FigureChange } from '@ballast/analysis';
import type { Notice } from '@ballast/core';
import type { WhatIf } from '@ballast/services';
import { Arg, Ctx, Field, ID, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { cost, HEAVY, NOTICES_COST } from '../common/cost';
import { NoticeType } from '../common/notice.type';
import { Payload, payload } from '../common/payload';
import { FilingType } from '../company/filing.type';
import type { Context } from '../context';
import { sentFiles, tableOptions } from '../import/import-request';
import { AttributionType } from './attribution.type';
import { ChangesInput } from './changes.input';
import { FigureChangeType, TYPICAL_HEADLINES } from './figure-change.type';
import { FilingChoice } from './filing-choice.input';

const FIGURES_COST = cost<{ keys?: string[] | null }>({
  work: 'lists',
  items: ({ keys }) => keys?.length ?? TYPICAL_HEADLINES,
});

@ObjectType('WhatIf', { description: 'A filing before and after some changes.' })
class WhatIfType {
  @Field(() => [NoticeType], {
    complexity: NOTICES_COST,
    description: 'What was assumed, skipped or missing, after the changes.',
  })
  readonly warnings: readonly Notice[];

  constructor(private readonly outcome: WhatIf) {
    this.warnings = outcome.warnings;
  }

  @Field(() => [FigureChangeType], { complexity: FIGURES_COST, description: 'Figures on both sides.' })
  figures(
    @Arg('keys', () => [String], { nullable: true, description: 'Their keys. The main results by default.' })
    keys?: string[] | null,
  ): Promise<FigureChange[]> {
    return this.outcome.figures(keys);
  }

  @Field(() => AttributionType, { complexity: HEAVY, description: 'The change in one figure, by cause.' })
  attribution(@Arg('key', () => String, { description: 'The figure’s key.' }) key: string): Promise<Attribution> {
    return this.outcome.attribution(key);
  }
}

@ObjectType({ description: 'The outcome of saving a what-if.' })
class SaveWhatIfPayload extends Payload {
  @Field(() => FilingType, { nullable: true, description: 'The filing as stored.' })
  filing?: FilingType;
}

/** A file's rows are not known until it is read. */
const TRADE_LIST_STEPS = 50;

function countOf({ trades, sell, downgrade, buy, inputs, factors }: ChangesInput): number {
  return [sell, downgrade, buy, inputs, factors].reduce(
    (count, list) => count + (list?.length ?? 0),
    trades ? TRADE_LIST_STEPS : 0,
  );
}

async function changesOf(
  { trades, ...others }: ChangesInput,
  filing: FilingChoice,
  { services, uploads }: Context,
): Promise<Changes> {
  if (!trades) return others;
  const { file, ...options } = trades;
  const { asOf } = await services.filings.require(filing);
  return {
    ...others,
    trades: await services.whatIfs.readTrades({ sent: sentFiles([file], uploads) }, asOf, tableOptions(options)),
  };
}

const CHANGES_COST = cost<{ changes: ChangesInput }>({ work: 'analyses', steps: ({ changes }) => countOf(changes) });

const filingArg = Arg('filing', () => FilingChoice, { description: 'The filing to start from.' });
const changesArg = Arg('changes', () => ChangesInput, { description: 'What to change.' });

@Resolver()
export class WhatIfResolver {
  @Query(() => WhatIfType, {
    complexity: CHANGES_COST,
    description: 'A filing’s figures after trades, downgrades, or changes to inputs and factors. Nothing is stored.',
  })
  async whatIf(
    @filingArg filing: FilingChoice,
    @changesArg changes: ChangesInput,
    @Ctx() context: Context,
  ): Promise<WhatIfType> {
    const { cases, whatIfs } = context.services;
    const before = await cases.stored(filing);
    return new WhatIfType(await whatIfs.run(before, await changesOf(changes, filing, context)));
  }

  @Mutation(() => SaveWhatIfPayload, {
    complexity: CHANGES_COST,
    description: 'Stores a changed filing, so that it can be compared and reported like any other.',
  })
  saveWhatIf(
    @filingArg filing: FilingChoice,
    @changesArg changes: ChangesInput,
    @Arg('company', () => ID, {
      description: 'The company to store it under: usually a new one. Its own id adds a revision.',
    })
    company: string,
    @Ctx() context: Context,
  ): Promise<SaveWhatIfPayload> {
    return payload<{ filing?: FilingType }>({}, async () => {
      const saved = await context.services.whatIfs.save(filing, await changesOf(changes, filing, context), company);
      return { filing: new FilingType(saved) };
    });
  }
}

import { type ModelDescription, Portfolio, type RunContext } from '@ballast/book';
import { type ModelContext, type ModelOutput, section, type Section } from '@ballast/core';
import { sectionOf } from '@ballast/filing';
import { applies } from './applies';
import { CONNECTED, type Connected, type ConnectedKey, runConnected } from './connections/connected-models';
import { crossCheck } from './connections/cross-checks';
import { naicModels } from './connections/naic-models';
import type { Filing } from './filing';
import { LISTED, type ListedModel } from './model-list';

interface Standalone extends ModelDescription {
  run(context: RunContext, input: unknown, takes: undefined): ModelOutput;
}

const NO_HOLDINGS = 'The filing has no holdings. Write "holdings: []" if there are none.';

const isUnconnected = (model: ListedModel): model is Exclude<ListedModel, { key: ConnectedKey }> =>
  !CONNECTED.some((key) => key === model.key);

/** A model that takes something from others, but is not connected to them, does not compile here. */
const STANDALONE: readonly Standalone[] = LISTED.filter(isUnconnected);

function runEach(models: readonly Standalone[], filing: Filing, context: RunContext): Record<string, Section> {
  return Object.fromEntries(
    models
      .filter((model) => applies(model, filing, context))
      .map((model) => [model.key, model.run(context, sectionOf(filing, model) ?? {}, undefined).section]),
  );
}

/** Runs each model that the filing has inputs for. `pricedPaths` are those of the inputs that pricing filled in. */
export function runModels(filing: Filing, given: ModelContext): Omit<Connected, 'sections'> & { results: Section } {
  const holdings = (filing.stressedHoldings ?? filing.holdings)?.portfolio() ?? new Portfolio([], {}, NO_HOLDINGS);
  const context = { ...given, holdings, targetRating: filing.targetRating };
  crossCheck(filing, context.holdings, context.warn);

  const { naic, avr, computedAvr } = naicModels(filing, context);
  const { sections, ...priced } = runConnected(filing, context, computedAvr);
  const others = runEach(STANDALONE, filing, context);
  return {
    results: section('Capital', 'A company’s figures at one date', { naic, ...sections, avr, ...others }),
    ...priced,
  };
}

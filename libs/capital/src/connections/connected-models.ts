import type { RunContext } from '@ballast/book';
import type { Figure, Section } from '@ballast/core';
import { PricedTotals, pricingModel } from '@ballast/rates';
import { type Filing, isPriced, withImpliedModels } from '../filing';
import { feedModels } from './pricing/feed-models';
import { atOwnRisk, priceFiling } from './pricing/plan';
import { retainedShareOf } from './retained-share';
import { spModels } from './sp-models';

const PRICED = ['pricing', 'convexity', 'fpc', 'closedBlock', 'spLife'] as const;

/** The models that take something from others, or give something to them. */
export const CONNECTED = ['naic', 'avr', ...PRICED] as const;
export type ConnectedKey = (typeof CONNECTED)[number];

export interface Connected {
  readonly sections: Readonly<Partial<Record<ConnectedKey, Section>>>;
  /** The paths of the inputs that pricing filled in. */
  readonly pricedPaths: readonly string[];
  readonly totals?: PricedTotals;
}

/** Prices the positions, fills in the sensitivities that the filing lacks, and then runs S&P's models on them. */
export function runConnected(stated: Filing, company: RunContext, computedAvr?: Figure): Connected {
  const filing = withImpliedModels(stated);
  if (!PRICED.some((key) => filing[key]) && !isPriced(filing)) return { sections: {}, pricedPaths: [] };
  const atRisk = atOwnRisk(filing, company.holdings);
  const context = {
    ...company,
    holdings: atRisk,
    computedAvr,
    retainedShare: retainedShareOf(filing, company.holdings),
  };

  const priced = priceFiling(filing, atRisk, context);
  if (!priced) return { sections: spModels(filing, context), pricedPaths: [] };
  const totals = new PricedTotals(priced);
  const fed = feedModels(filing, totals, context);
  const pricing = pricingModel.run(context, filing.pricing ?? {}, { totals, checks: fed.checks }).section;
  return { sections: { pricing, ...spModels(fed.filing, context, fed) }, pricedPaths: fed.paths, totals };
}

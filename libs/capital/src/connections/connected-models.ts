import { AT_OWN_RISK, type RunContext } from '@ballast/book';
import type { Figure, Section } from '@ballast/core';
import { pricingModel } from '@ballast/rates';
import { chargedHeldAs } from '@ballast/sp-life';
import { type Filing, isPriced } from '../filing';
import { feedModels } from './pricing/feed-models';
import { priceFiling } from './pricing/plan';
import { retainedShareOf } from './retained-share';
import { spModels } from './sp-models';

const PRICED = ['pricing', 'convexity', 'fpc', 'closedBlock', 'spLife'] as const;

/** The models that take something from others, or give something to them. */
export const CONNECTED = ['naic', 'avr', ...PRICED] as const;
export type ConnectedKey = (typeof CONNECTED)[number];

interface Connected {
  readonly sections: Readonly<Partial<Record<ConnectedKey, Section>>>;
  /** The paths of the inputs that pricing filled in. */
  readonly pricedPaths: readonly string[];
}

/** Prices the positions, fills in the sensitivities that the filing lacks, and then runs S&P's models on them. */
export function runConnected(filing: Filing, company: RunContext, computedAvr?: Figure): Connected {
  if (!PRICED.some((key) => filing[key]) && !isPriced(filing)) return { sections: {}, pricedPaths: [] };
  const atRisk = company.holdings.where(filing.spLife ? { heldAs: chargedHeldAs(filing.spLife) } : AT_OWN_RISK);
  const context = {
    ...company,
    holdings: atRisk,
    computedAvr,
    retainedShare: retainedShareOf(filing, company.holdings),
  };

  const priced = priceFiling(filing, atRisk, context);
  if (!priced) return { sections: spModels(filing, context), pricedPaths: [] };
  const fed = feedModels(filing, priced, context);
  const pricing = pricingModel.run(context, filing.pricing ?? {}, { priced, checks: fed.checks }).section;
  return { sections: { pricing, ...spModels(fed.filing, context, fed) }, pricedPaths: fed.paths };
}

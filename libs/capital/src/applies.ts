import type { ModelDescription, RunContext } from '@ballast/book';
import { asksFor, isMeantFor } from '@ballast/filing';
import type { Filing } from './filing';
import { MODELS } from './model-list';

/** Whether the model runs on the filing. */
export function applies(model: ModelDescription, filing: Filing, context: RunContext): boolean {
  if (model.describesHoldings) return context.holdings.gives('carryingValue');
  if (asksFor(filing, model)) return true;
  if (!model.byDefault || !filing.holdings) return false;
  return isMeantFor(filing, model, MODELS) || model.byDefault.runsBesideOthers(context);
}

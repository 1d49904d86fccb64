import type { Portfolio } from '@ballast/book';
import type { ModelContext } from '@ballast/core';
import type { NaicRules } from './rules/factor-keys';
import type { NaicInput } from './schema/naic.schema';

/** The inputs to every page of the form. */
export interface Context extends Pick<ModelContext, 'asOf' | 'warn'> {
  readonly rules: NaicRules;
  /** The assets on the company's own balance sheet. */
  readonly portfolio: Portfolio;
  /** The assets whose performance it bears, including its subsidiaries'. */
  readonly consolidated: Portfolio;
  /** Inputs that the filing's source failed to give, by their paths from the top of the filing. */
  readonly unread?: readonly { readonly input: string; readonly reason: string }[];
  readonly collateral: Portfolio;
  /** The assets that others hold for it under modco or funds withheld. */
  readonly assumed: Portfolio;
  readonly naic: NaicInput;
}

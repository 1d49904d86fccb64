import { type DecimalText, type Figure, input, missing, valueAt } from '@ballast/core';
import type { Context } from './context';
import { type AmountPath, filingPath, type InputPath } from './schema/paths';

type Inputs = Pick<Context, 'naic' | 'unread'>;

const stated = ({ naic }: Inputs, path: InputPath): unknown => valueAt(naic, path.split('.'));

export const isGiven = (context: Inputs, path: InputPath): boolean => stated(context, path) !== undefined;

/** Why the input is not known, if the filing says that its source failed to give it. */
export const whyUnread = (context: Inputs, path: InputPath): string | undefined =>
  context.unread?.find(
    ({ input: unread }) =>
      `${filingPath(path)}.`.startsWith(`${unread}.`) && !isGiven(context, unread.replace(/^naic\./, '') as InputPath),
  )?.reason;

/** An amount from the filing. One that is left out is zero, which is why the compiler must check the path. */
export function amountAt(context: Inputs, path: AmountPath, label: string): Figure {
  const reason = whyUnread(context, path);
  return reason
    ? missing(label, reason)
    : input(label, filingPath(path), stated(context, path) as DecimalText | undefined);
}

type RequiredSection = 'insuranceRisk' | 'interestRateRisk' | 'businessRisk' | 'capital';

/** Reads the amounts of a section that the ratio requires. If the section is absent, they are missing, not zero. */
export const requiredSection =
  <Name extends RequiredSection>(context: Context, name: Name) =>
  (path: Extract<AmountPath, `${Name}.${string}`>, label: string): Figure =>
    isGiven(context, name)
      ? amountAt(context, path, label)
      : missing(label, `The filing has no ${filingPath(name)} section.`);

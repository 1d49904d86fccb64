import { field } from '@ballast/core';
import type * as z from 'zod';

declare const IS_AMOUNT: unique symbol;

/** Amounts, counts and names are all strings. This mark, which exists only in types, lets the compiler tell them apart. */
export type AmountSchema = z.ZodString & { readonly [IS_AMOUNT]: true };

export const amount = (description: string) => field.amount(description) as AmountSchema;

export const signedAmount = (description: string) => field.signedAmount(description) as AmountSchema;

import type { ModelDescription } from '@ballast/book';
import * as listed from './models';

export type ListedModel = (typeof listed)[keyof typeof listed];

const placeOf = ({ order = Number.MAX_SAFE_INTEGER }: ModelDescription): number => order;

export const LISTED: readonly ListedModel[] = Object.values(listed).sort(
  (a, b) => placeOf(a) - placeOf(b) || a.key.localeCompare(b.key, 'en'),
);

/** Every model, in the order in which they are shown. */
export const MODELS: readonly ModelDescription[] = LISTED;

export const modelNamed = (key: string | undefined): ModelDescription | undefined =>
  MODELS.find((model) => model.key === key);

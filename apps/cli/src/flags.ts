import { words } from '@ballast/core';

/** The flag for a name in camel case. */
export const flagOf = (name: string): string => `--${words(name).replaceAll(' ', '-')}`;

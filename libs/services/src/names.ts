import { quoted, refuse } from '@ballast/core';

const MAX_NAME_LENGTH = 200;

export function checkedName(what: string, text: string): string {
  const name = text.trim();
  if (!name || name.length > MAX_NAME_LENGTH || /\p{Cc}/u.test(name)) {
    refuse(
      'INVALID_VALUE',
      `A ${what} must have 1 to ${MAX_NAME_LENGTH} characters, on one line. ${quoted(text)} does not.`,
    );
  }
  return name;
}

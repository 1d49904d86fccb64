import { quoted, refuse } from '@ballast/core';

const LONGEST_NAME = 200;

/** PostgreSQL's text cannot hold a null character. */
export const storable = (text: string): string => text.replaceAll('\0', '\ufffd');

export function checkedName(what: string, text: string): string {
  const name = text.trim();
  if (!name || name.length > LONGEST_NAME || /\p{Cc}/u.test(name)) {
    refuse(
      'INVALID_VALUE',
      `A ${what} must have 1 to ${LONGEST_NAME} characters, on one line. ${quoted(text)} does not.`,
    );
  }
  return name;
}

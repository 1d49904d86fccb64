import { quoted } from '@ballast/core';
import { Misread, squeezed } from './cell';
import type { Vocabulary } from './vocabulary';

const COMMON_SYNONYMS: Vocabulary['synonyms'] = {
  true: 'yes, y, t, 1',
  false: 'no, n, f, 0',
  dollars: 'dollar, usd, units',
  thousands: 'thousand, 000, 000s',
  millions: 'million',
};

export function choiceParser(
  options: readonly string[],
  more: Vocabulary['synonyms'] = {},
): (code: string) => string | Misread {
  const synonyms = { ...COMMON_SYNONYMS, ...more };
  const spellings = new Map<string, string>();
  for (const option of options)
    for (const word of synonyms[option]?.split(',') ?? []) spellings.set(squeezed(word), option);
  for (const option of options) spellings.set(squeezed(option), option);

  return (code) => {
    const word = squeezed(code);
    const option = spellings.get(word) ?? (word.length > 3 ? spellings.get(word.replace(/s$/, '')) : undefined);
    return option ?? new Misread('UNKNOWN_VALUE', `${quoted(code)} is not one of: ${options.join(', ')}.`);
  };
}

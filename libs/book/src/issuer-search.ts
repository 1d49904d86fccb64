import { dollars, firstFew, groupBy, nearestFew, type Notice, quoted, refuse } from '@ballast/core';
import type { HoldingSource } from './holding-source';
import type { Portfolio } from './portfolio';

const NO_PART_OF_A_NAME =
  /^(THE|AND|OF|INC|INCORPORATED|CORP|CORPORATION|CO|COS|COMPANY|COMPANIES|LLC|LLP|LP|LTD|LIMITED|PLC|DAC|AG|SA|SARL|BV|NV|GMBH)$/;

const ABBREVIATIONS = new Map(
  Object.entries({
    AMER: 'AMERICA',
    ASSN: 'ASSOCIATION',
    BK: 'BANK',
    ELEC: 'ELECTRIC',
    FDG: 'FUNDING',
    FINL: 'FINANCIAL',
    GOVT: 'GOVERNMENT',
    GRP: 'GROUP',
    HLDG: 'HOLDING',
    HLDGS: 'HOLDING',
    HOLDINGS: 'HOLDING',
    INS: 'INSURANCE',
    INTL: 'INTERNATIONAL',
    MTG: 'MORTGAGE',
    NATL: 'NATIONAL',
    PWR: 'POWER',
    SVCS: 'SERVICES',
  }),
);

/** Each agency's names, as spellings. Its pools are listed under any of them, each with its own number. */
const AGENCIES = [
  /^(GINNIEMAE|GNMA|GOVERNMENTNATIONALMORTGAGE(ASSOCIATION)?)/,
  /^(FANNIEMAE|FNMA|FEDERALNATIONALMORTGAGE(ASSOCIATION)?)/,
  /^(FREDDIEMAC|FHLMC|FEDERALHOMELOANMORTGAGE)/,
];

/** Schedule D cuts an issuer's name at about this length. */
const CUT_AT = 28;
const MAX_SHOWN = 5;

interface Issuer {
  readonly key: string;
  readonly name: string;
  readonly words: readonly string[];
  /** Its words run together, since statements often leave the spaces out. */
  readonly spelling: string;
}

function issuerOf(key: string, name: string): Issuer {
  const words = name
    .normalize('NFD')
    .toUpperCase()
    .replace(/\.COM\b/, ' COM')
    .replace(/\p{M}|[.'’]/gu, '')
    .replace(/\bUNITED STATES\b/, 'US')
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word && !NO_PART_OF_A_NAME.test(word))
    .map((word) => ABBREVIATIONS.get(word) ?? word);
  return { key, name, words, spelling: words.join('') };
}

const directories = new WeakMap<HoldingSource, readonly Issuer[]>();

function issuersIn({ parts: { base, listed } }: Portfolio): Issuer[] {
  if (base && !directories.has(base))
    directories.set(
      base,
      base.issuerKeys.flatMap((key) => (key ? issuerOf(key, base.issuerName(key) ?? '') : [])),
    );
  const added = listed.flatMap(({ issuerKey, issuerName }) =>
    issuerKey && issuerName ? issuerOf(issuerKey, issuerName) : [],
  );
  return [...((base && directories.get(base)) ?? []), ...added].filter(({ spelling }) => spelling);
}

function resembles(issuer: Issuer, wanted: Issuer): boolean {
  if (wanted.words.every((word) => issuer.words.includes(word))) return true;
  if (issuer.name.length >= CUT_AT && wanted.spelling.startsWith(issuer.spelling)) return true;
  if (!issuer.spelling.startsWith(wanted.spelling)) return false;
  // "Ford" is not "Fordham", but a name without spaces has no word to end on.
  const endsOnWord = issuer.words.some((_, at) => issuer.words.slice(0, at + 1).join('') === wanted.spelling);
  return endsOnWord || (issuer.words[0] ?? '').length > 12;
}

/** Issuers of one name count as one, largest first. */
function described(issuers: readonly Issuer[], held: Portfolio): string[] {
  return [...groupBy(issuers, ({ spelling }) => spelling).values()]
    .map((alike) => ({
      name: alike[0]?.name ?? '',
      size: held.where({ issuerKey: alike.map(({ key }) => key) }).tally().total,
    }))
    .sort((a, b) => b.size.comparedTo(a.size))
    .map(({ name, size }) => `${quoted(name)} (${dollars(size)})`);
}

/**
 * The keys of the issuer that a name means, however it is spelled, and a notice if the choice was not plain. Refuses a
 * name that fits no issuer, or several.
 */
export function findIssuer(
  held: Portfolio,
  name: string,
  column: string,
): { keys: (string | null)[]; notices: Notice[] } {
  const wanted = issuerOf('', name);
  const issuers = issuersIn(held);
  const named = held.ofIssuer(name).map(({ issuerKey }) => issuerKey ?? null);
  const agency = AGENCIES.find((names) => names.exec(wanted.spelling)?.[0] === wanted.spelling);
  const keys = new Set([
    ...named,
    ...issuers.flatMap(({ key, spelling }) => (spelling === wanted.spelling || agency?.test(spelling) ? key : [])),
  ]);
  const others = wanted.spelling ? issuers.filter((issuer) => !keys.has(issuer.key) && resembles(issuer, wanted)) : [];
  const alike = described(others, held);
  const listed = firstFew(alike, MAX_SHOWN, '; ');
  const notice = (message: string): Notice[] => [{ code: 'ISSUER_CHOSEN', message, column }];

  if (keys.size)
    return {
      keys: [...keys],
      notices: alike.length ? notice(`${quoted(name)} does not include these issuers: ${listed}.`) : [],
    };
  if (alike.length === 1)
    return { keys: others.map(({ key }) => key), notices: notice(`${quoted(name)} was taken to mean ${listed}.`) };
  if (alike.length)
    refuse('AMBIGUOUS_ISSUER', `${quoted(name)} could mean several issuers: ${listed}. Give one of these names.`, {
      column,
    });

  const length = wanted.spelling.length + 2;
  const near = nearestFew(wanted.spelling, issuers, ({ spelling }) => spelling.slice(0, length), 3);
  const advice = near.length ? ` The nearest are ${described(near, held).join('; ')}.` : '';
  return refuse('NO_HOLDINGS', `No issuer is named ${quoted(name)}.${advice}`, { column });
}

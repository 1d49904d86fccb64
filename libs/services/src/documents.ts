import { inColumns, type ListedFiling, type Reading } from '@ballast/capital';
import { createHash } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';

export const pack = (document: object): Uint8Array<ArrayBuffer> =>
  new Uint8Array(gzipSync(JSON.stringify(document), { level: 3 }));

export const unpack = (bytes: Uint8Array): unknown => JSON.parse(gunzipSync(bytes).toString('utf8'));

/** A revision's input. Its holdings are stored as a list. */
export function unpackReading(bytes: Uint8Array): Reading {
  const stored = unpack(bytes) as Omit<Reading, 'filing'> & { filing: ListedFiling };
  return { ...stored, filing: inColumns(stored.filing) };
}

/** The length of its JSON, which gzip keeps in its last four bytes. */
export const unpackedSize = (bytes: Uint8Array): number => Buffer.from(bytes.subarray(-4)).readUInt32LE();

function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The same for the same content, in whatever order its keys were written. */
export const digest = (content: unknown): string =>
  createHash('sha256').update(JSON.stringify(content, withSortedKeys)).digest('base64url').slice(0, 22);

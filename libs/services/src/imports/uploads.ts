import { refuse } from '@ballast/core';
import { randomUUID } from 'node:crypto';
import type { Encoding } from './inline-files';

/** Files' contents, each by the short text that stands for it in a request. */
export type Uploads = ReadonlyMap<string, Uint8Array>;

export class ParsedRequest {
  constructor(
    readonly body: unknown,
    readonly uploads: Uploads,
  ) {}
}

/** Undefined unless it is all Base64. Node would skip what is not, which would leave a damaged file. */
export const fromBase64 = (text: string): Buffer | undefined =>
  /[^\w+/=\s-]|=[^=\s]/.test(text) ? undefined : Buffer.from(text, 'base64');

/** Stands for content that is not Base64, and is refused in the same way. */
const NOT_BASE64 = '!';

const MAX_QUERY_LEFT_WHOLE = 250_000;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function parseObject(bytes: Uint8Array): Record<string, unknown> {
  try {
    const body: unknown = JSON.parse(new TextDecoder().decode(bytes));
    if (isObject(body)) return body;
  } catch {
    // Refused below. The parser's own message quotes the request.
  }
  return refuse('BAD_REQUEST', 'The request is not valid JSON.');
}

/** Parses a request, and takes out the content of each `{ name, text }` or `{ name, base64 }` within it. */
export async function parseRequest(bytes: Uint8Array): Promise<ParsedRequest> {
  const body = parseObject(bytes);
  const uploads = new Map<string, Uint8Array>();
  const standIn = (written: string, encoding: Encoding): string => {
    const content = encoding === 'text' ? Buffer.from(written) : fromBase64(written);
    if (!content) return NOT_BASE64;
    const id = randomUUID();
    // A small Buffer shares its memory with others, so it could not be handed over.
    uploads.set(id, new Uint8Array(content));
    return id;
  };

  if (typeof body.query === 'string' && body.query.length > MAX_QUERY_LEFT_WHOLE)
    body.query = (await import('./inline-files')).withoutFiles(body.query, standIn);

  const values = isObject(body.variables) ? Object.values(body.variables) : [];
  // Iterating an array also visits what is added meanwhile.
  for (const value of values) {
    if (!isObject(value)) continue;
    if (typeof value.name === 'string') {
      if (typeof value.text === 'string') value.text = standIn(value.text, 'text');
      if (typeof value.base64 === 'string') value.base64 = standIn(value.base64, 'base64');
    }
    for (const inner of Object.values(value)) values.push(inner);
  }
  return new ParsedRequest(body, uploads);
}

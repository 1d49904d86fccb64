import { refuse } from '@ballast/core';
import { type DocumentNode, Kind, parse, visit } from 'graphql';

export type Encoding = 'text' | 'base64';

/** Any query within the limit on tokens is shorter than this, unless it is padded. */
const MAX_CHARACTERS = 1e6;

function parsed(query: string): DocumentNode {
  try {
    return parse(query, { maxLexicalTokens: 100_000 });
  } catch {
    // The parser's own message may quote the request.
    return refuse('GRAPHQL_PARSE_FAILED', 'The query is not valid GraphQL, or has too many tokens.');
  }
}

/** Replaces the content of each `{ name, text }` or `{ name, base64 }` that is written into a query. */
export function withoutFiles(query: string, standIn: (content: string, encoding: Encoding) => string): string {
  const parts: string[] = [];
  let from = 0;
  visit(parsed(query), {
    ObjectValue({ fields }) {
      if (!fields.some(({ name }) => name.value === 'name')) return;
      for (const { name, value } of fields) {
        if ((name.value !== 'text' && name.value !== 'base64') || value.kind !== Kind.STRING || !value.loc) continue;
        parts.push(query.slice(from, value.loc.start), JSON.stringify(standIn(value.value, name.value)));
        from = value.loc.end;
      }
    },
  });
  const rest = parts.join('') + query.slice(from);
  return rest.length > MAX_CHARACTERS ? refuse('TOO_LARGE', 'Apart from its files, a query may be up to 1 MB.') : rest;
}

import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { useQuery } from '@tanstack/react-query';
import { print } from 'graphql';
import { messageOf } from '../notices';
import type { NoticeFragment } from './generated';

/** Kept for this tab only. GraphiQL reads it too. */
export const TOKEN_KEY = 'ballast-token';

export class ApiError extends Error {
  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

interface AnswerError {
  readonly message: string;
  readonly extensions?: { code?: string; notices?: NoticeFragment[] };
}

interface Answer<T> {
  readonly data?: T;
  readonly errors?: AnswerError[];
}

/** An error's own message gives advice in the API's terms, so its notices are worded again. */
function errorOf({ message, extensions = {} }: AnswerError): ApiError {
  const lines = extensions.notices?.map((notice) =>
    notice.column ? `${notice.column}: ${messageOf(notice)}` : messageOf(notice),
  );
  return new ApiError(lines?.join('\n') ?? message, extensions.code);
}

export async function ask<T, V>(
  document: TypedDocumentNode<T, V>,
  variables: NoInfer<V>,
  signal?: AbortSignal,
): Promise<T> {
  const token = sessionStorage.getItem(TOKEN_KEY);
  const response = await fetch('graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
    body: JSON.stringify({ query: print(document), variables }),
    signal,
  }).catch(() => Promise.reject(new ApiError('The server is not responding.')));
  const { data, errors } = (await response.json().catch(() => ({}))) as Answer<T>;
  if (errors?.[0]) throw errorOf(errors[0]);
  if (!data) throw new ApiError(`The server returned no data (HTTP ${response.status}).`);
  return data;
}

export const queryKeyOf = <T, V>(document: TypedDocumentNode<T, V>, variables: NoInfer<V>) => [
  print(document),
  variables,
];

export const useAnswer = <T, V>(document: TypedDocumentNode<T, V>, variables: NoInfer<V>, enabled = true) =>
  useQuery({
    queryKey: queryKeyOf(document, variables),
    queryFn: ({ signal }) => ask(document, variables, signal),
    enabled,
  });

export const graphiqlAddress = <T, V>(document: TypedDocumentNode<T, V>, variables: NoInfer<V>): string =>
  `graphiql/#${new URLSearchParams({ query: print(document), variables: JSON.stringify(variables, null, 2) }).toString()}`;

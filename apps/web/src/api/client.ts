import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { useQuery } from '@tanstack/react-query';
import { print } from 'graphql';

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

interface Answer<T> {
  readonly data?: T;
  readonly errors?: { message: string; extensions?: { code?: string } }[];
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
  }).catch(() => Promise.reject(new ApiError('The server does not answer.')));
  const { data, errors } = (await response.json().catch(() => ({}))) as Answer<T>;
  if (errors || !data)
    throw new ApiError(
      errors?.[0]?.message ?? `The server gave no answer (HTTP ${response.status}).`,
      errors?.[0]?.extensions?.code,
    );
  return data;
}

export const useAnswer = <T, V>(document: TypedDocumentNode<T, V>, variables: NoInfer<V>, enabled = true) =>
  useQuery({
    queryKey: [print(document), variables],
    queryFn: ({ signal }) => ask(document, variables, signal),
    enabled,
  });

export const graphiqlAddress = <T, V>(document: TypedDocumentNode<T, V>, variables: NoInfer<V>): string =>
  `graphiql/#${new URLSearchParams({ query: print(document), variables: JSON.stringify(variables, null, 2) }).toString()}`;

import { ApolloServer } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { describeNotice, InputError } from '@ballast/core';
import type { Services } from '@ballast/services';
import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import { noticeData, withAdvice } from './common/remedies';
import { type Context, createContext } from './context';
import { COST_LIMIT, MAX_QUERY_TOKENS, SHAPE_LIMITS } from './limits';
import { createLog, type Log } from './log';
import { parsedQueries } from './parsed-queries';
import { schema } from './schema';

/** An input error keeps its code and message. The details of any other error go only to the log. */
function formatError(formatted: GraphQLFormattedError, thrown: unknown, log: Log): GraphQLFormattedError {
  const cause = unwrapResolverError(thrown);
  if (cause instanceof InputError) {
    const { faults } = cause;
    const message = faults.map((fault) => describeNotice(withAdvice(fault))).join('\n');
    return { ...formatted, message, extensions: { code: faults[0]?.code, notices: faults.map(noticeData) } };
  }
  if (formatted.extensions?.code !== 'INTERNAL_SERVER_ERROR') return formatted;
  log.failure(cause);
  return { ...formatted, message: 'The server failed to answer this. Its log has the details.' };
}

export async function startApollo(log: Log): Promise<ApolloServer<Context>> {
  const apollo = new ApolloServer<Context>({
    schema: schema(),
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    csrfPrevention: true,
    documentStore: parsedQueries(),
    parseOptions: { maxLexicalTokens: MAX_QUERY_TOKENS },
    validationRules: SHAPE_LIMITS,
    formatError: (formatted, thrown) => formatError(formatted, thrown, log),
    plugins: [
      COST_LIMIT,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  return apollo;
}

export interface Operation {
  readonly query: string;
  readonly variables?: Record<string, unknown>;
  readonly operationName?: string;
}

/** Answers one operation as the server would, without a socket. */
export async function execute(services: Services, operation: Operation): Promise<FormattedExecutionResult> {
  const apollo = await startApollo(createLog());
  try {
    const { body } = await apollo.executeOperation(operation, { contextValue: createContext(services) });
    return body.kind === 'single' ? body.singleResult : body.initialResult;
  } finally {
    await apollo.stop();
  }
}

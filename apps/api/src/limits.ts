import type { ApolloServerPlugin, BaseContext, GraphQLRequestContextDidResolveOperation } from '@apollo/server';
import { maxAliasesRule } from '@escape.tech/graphql-armor-max-aliases';
import { maxDepthRule } from '@escape.tech/graphql-armor-max-depth';
import { getNamedType, getVariableValues, GraphQLError, type ValidationRule } from 'graphql';
import { type ComplexityEstimator, getComplexity } from 'graphql-query-complexity';

export const MOST_QUERY_TOKENS = 10_000;
const MOST_DEPTH = 20;
const MOST_ALIASES = 200;
const MOST_COST = 5_000_000;

/** Fields that read a filing's holdings, or assess it again. */
const HEAVY =
  /^(whatIf|saveWhatIf|attribution|report|rateEstimates|holdingMarginals|allocation|start\w+|previewImport|importFiles|importRates)$/;
const HEAVY_COST = 50_000;
/** The usual lengths of the lists that are not paged. */
const USUAL_LENGTHS: Readonly<Record<string, number>> = { inputs: 5, factors: 50, points: 20, filings: 20 };

const sizeOf = (argument: unknown): number =>
  Array.isArray(argument)
    ? argument.length
    : Object(argument) === argument
      ? Object.values(argument as object).reduce<number>((sum, part) => sum + sizeOf(part), 0)
      : 0;

/** A field costs 1, and what is under it once for each item that it can be expected to return. */
const estimate: ComplexityEstimator = ({ field, args, childComplexity }) => {
  const { companies, keys, first, changes, buckets } = args as Record<string, unknown>;
  const isPaged = getNamedType(field.type).name.endsWith('Connection');
  const items = isPaged && typeof first === 'number' ? first : (USUAL_LENGTHS[field.name] ?? (isPaged ? 100 : 1));
  const cells = Math.max(sizeOf(companies), 1) * Math.max(sizeOf(keys), 1);
  const own = HEAVY.test(field.name) ? HEAVY_COST + 1000 * (sizeOf(changes) + sizeOf(buckets) ** 2) : 1;
  return own + Math.max(items, 1) * cells * childComplexity;
};

const refusal = (code: string, message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code, http: { status: 400 } } });

const reported = {
  propagateOnRejection: false,
  onReject: [(context: Parameters<ValidationRule>[0] | null, error: GraphQLError) => context?.reportError(error)],
};

export const SHAPE_LIMITS: ValidationRule[] = [
  maxDepthRule({ n: MOST_DEPTH, flattenFragments: true, ignoreIntrospection: false, ...reported }),
  maxAliasesRule({ n: MOST_ALIASES, ...reported }),
];

type Resolved = GraphQLRequestContextDidResolveOperation<BaseContext>;

function costOf({ schema, document: query, operation, request: { operationName, variables = {} } }: Resolved): number {
  // Nothing of such an operation runs, and Apollo says why.
  if (!operation || getVariableValues(schema, operation.variableDefinitions ?? [], variables).errors) return 0;
  try {
    return getComplexity({ schema, query, operationName, variables, estimators: [estimate], maxQueryNodes: 100_000 });
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    // A bad argument fails only its own field, so the others would run unpriced.
    throw error.message.includes('number of nodes')
      ? refusal('QUERY_TOO_COMPLEX', 'The query’s fragments expand to too many fields.')
      : refusal('BAD_USER_INPUT', error.message);
  }
}

export const COST_LIMIT: ApolloServerPlugin = {
  requestDidStart: () =>
    Promise.resolve({
      didResolveOperation(resolved) {
        const cost = costOf(resolved);
        if (cost > MOST_COST)
          throw refusal(
            'QUERY_TOO_COMPLEX',
            `The query’s cost is about ${cost.toPrecision(2)}, and the limit is ${MOST_COST}. Ask for fewer items with "first", or split it.`,
          );
        return Promise.resolve();
      },
    }),
};

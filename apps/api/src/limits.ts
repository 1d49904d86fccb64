import type { ApolloServerPlugin } from '@apollo/server';
import { maxAliasesRule } from '@escape.tech/graphql-armor-max-aliases';
import { maxDepthRule } from '@escape.tech/graphql-armor-max-depth';
import { getNamedType, GraphQLError, type ValidationRule } from 'graphql';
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

const tooComplex = (message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code: 'QUERY_TOO_COMPLEX', http: { status: 400 } } });

const reported = {
  propagateOnRejection: false,
  onReject: [(context: Parameters<ValidationRule>[0] | null, error: GraphQLError) => context?.reportError(error)],
};

export const SHAPE_LIMITS: ValidationRule[] = [
  maxDepthRule({ n: MOST_DEPTH, flattenFragments: true, ignoreIntrospection: false, ...reported }),
  maxAliasesRule({ n: MOST_ALIASES, ...reported }),
];

export const COST_LIMIT: ApolloServerPlugin = {
  requestDidStart: () =>
    Promise.resolve({
      didResolveOperation({ schema, document, request: { operationName, variables } }) {
        let cost = 0;
        try {
          cost = getComplexity({
            schema,
            query: document,
            operationName,
            variables,
            estimators: [estimate],
            maxQueryNodes: 100_000,
          });
        } catch (error) {
          // Bad variables are reported when the operation runs.
          if ((error as Error).message.includes('number of nodes'))
            throw tooComplex('The query’s fragments expand to too many fields.');
        }
        if (cost > MOST_COST)
          throw tooComplex(
            `The query’s cost is about ${cost.toPrecision(2)}, and the limit is ${MOST_COST}. Ask for fewer items with "first", or split it.`,
          );
        return Promise.resolve();
      },
    }),
};

import type { ApolloServerPlugin, BaseContext, GraphQLRequestContextDidResolveOperation } from '@apollo/server';
import type { WorkLimits } from '@ballast/services';
import { maxAliasesRule } from '@escape.tech/graphql-armor-max-aliases';
import { maxDepthRule } from '@escape.tech/graphql-armor-max-depth';
import {
  type DocumentNode,
  getVariableValues,
  GraphQLError,
  Kind,
  type SelectionSetNode,
  type ValidationRule,
} from 'graphql';
import { fieldExtensionsEstimator, getComplexity, simpleEstimator } from 'graphql-query-complexity';

export const MAX_QUERY_TOKENS = 10_000;
const MAX_DEPTH = 20;
const MAX_ALIASES = 200;
const MAX_SELECTIONS = 100_000;
const MAX_COST = 5_000_000;

/** The cost is an estimate from typical lengths. These apply to what a request turns out to need. */
export const WORK_LIMITS: WorkLimits = { analyses: 100, lists: 2500, assessments: 5000, values: 1_000_000 };

/** Fields declare their own cost, with the helpers in `common/cost.ts`. */
const ESTIMATORS = [fieldExtensionsEstimator(), simpleEstimator({ defaultComplexity: 1 })];

const refusal = (code: string, message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code, http: { status: 400 } } });

const reported = {
  propagateOnRejection: false,
  onReject: [(context: Parameters<ValidationRule>[0] | null, error: GraphQLError) => context?.reportError(error)],
};

export const SHAPE_LIMITS: ValidationRule[] = [
  maxDepthRule({ n: MAX_DEPTH, flattenFragments: true, ignoreIntrospection: false, ...reported }),
  maxAliasesRule({ n: MAX_ALIASES, ...reported }),
];

/** How many selections there are once fragments are expanded. Validation has ruled out cycles. */
function expandedSize(document: DocumentNode, root: SelectionSetNode): number {
  const fragments = new Map<string, SelectionSetNode>();
  for (const definition of document.definitions)
    if (definition.kind === Kind.FRAGMENT_DEFINITION) fragments.set(definition.name.value, definition.selectionSet);

  const sizes = new Map<SelectionSetNode, number>();
  function sizeOf(set: SelectionSetNode): number {
    const known = sizes.get(set);
    if (known !== undefined) return known;
    let size = set.selections.length;
    for (const selection of set.selections) {
      const inner =
        selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value) : selection.selectionSet;
      if (inner) size += sizeOf(inner);
    }
    sizes.set(set, size);
    return size;
  }
  return sizeOf(root);
}

type Resolved = GraphQLRequestContextDidResolveOperation<BaseContext>;

function costOf({ schema, document: query, operation, request: { operationName, variables = {} } }: Resolved): number {
  // No part of such an operation runs, and Apollo says why.
  if (!operation || getVariableValues(schema, operation.variableDefinitions ?? [], variables).errors) return 0;
  if (expandedSize(query, operation.selectionSet) > MAX_SELECTIONS)
    throw refusal('QUERY_TOO_COMPLEX', 'The query’s fragments expand to too many fields.');
  try {
    const options = { estimators: ESTIMATORS, maxQueryNodes: MAX_SELECTIONS };
    return getComplexity({ schema, query, operationName, variables, ...options });
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    // A bad argument fails only its own field, so the others would run unpriced.
    throw refusal('BAD_USER_INPUT', error.message);
  }
}

export const COST_LIMIT: ApolloServerPlugin = {
  requestDidStart: () =>
    Promise.resolve({
      didResolveOperation(resolved) {
        const cost = costOf(resolved);
        if (cost > MAX_COST)
          throw refusal(
            'QUERY_TOO_COMPLEX',
            `The query’s cost is ${cost.toLocaleString('en-US')}, and the limit is ${MAX_COST.toLocaleString('en-US')}. Ask for fewer items with "first", or split it.`,
          );
        return Promise.resolve();
      },
    }),
};

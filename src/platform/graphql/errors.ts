import type { ApolloServerPlugin, GraphQLRequestContext } from '@apollo/server';
import type { FastifyRequest } from 'fastify';
import { getNamedType, GraphQLError, Kind, typeFromAST, type GraphQLFormattedError } from 'graphql';
import { ApiError, invalid, orRefusal } from '../errors/api-error.js';
import { problemOf, type ProblemDocument } from '../errors/problem.js';
import { validate } from '../shapes/validate.js';
import { localeIn, preferredLanguage } from '../wording/language.js';
import { text, Words } from '../wording/words.js';
import { inputShapeNamed } from './types.js';

type RequestContext = GraphQLRequestContext<{ req: FastifyRequest }>;

/** Apollo's codes for a request that never reached a resolver. */
const BAD_REQUEST = new Set<unknown>([
  'BAD_USER_INPUT',
  'GRAPHQL_VALIDATION_FAILED',
  'GRAPHQL_PARSE_FAILED',
  'OPERATION_RESOLUTION_FAILURE',
  'BAD_REQUEST',
]);

export function graphqlErrorOf({ detail, ...extensions }: ProblemDocument): GraphQLError {
  return new GraphQLError(detail, { extensions });
}

/** GraphQL refuses a misshapen variable before our rules see it. Checking it ourselves gives the errors of REST. */
function variableProblem({ errors, request, schema }: RequestContext, words: Words): ProblemDocument | null {
  const node = errors?.[0]?.nodes?.[0];
  if (node?.kind !== Kind.VARIABLE_DEFINITION) return null;
  const shape = inputShapeNamed(getNamedType(typeFromAST(schema, node.type))?.name ?? '');
  const value: unknown = request.variables?.[node.variable.name.value];
  const refused = shape && orRefusal(() => validate(shape, value));
  return refused instanceof ApiError ? problemOf(refused, new Words(localeIn(value, words.locale))) : null;
}

function inOurTerms(error: GraphQLFormattedError, words: Words): GraphQLFormattedError {
  if (!BAD_REQUEST.has(error.extensions?.code)) return error;
  const message = error.message.slice(0, 1000);
  const problem = problemOf(
    invalid('', 'invalid-query', text(message, `Consulta GraphQL inválida: ${message}`)),
    words,
  );
  return { ...error, ...graphqlErrorOf(problem).toJSON() };
}

/** Apollo refuses a request with no query before any plugin runs. */
export function uniformBadRequest(error: GraphQLFormattedError): GraphQLFormattedError {
  return error.extensions?.code === 'BAD_REQUEST' ? inOurTerms(error, new Words('en')) : error;
}

/** Gives the errors that GraphQL raises itself the `code` and `errors` that all others have. */
export const uniformErrors: ApolloServerPlugin<{ req: FastifyRequest }> = {
  async requestDidStart() {
    return {
      async willSendResponse(context) {
        const { body } = context.response;
        if (body.kind !== 'single' || !body.singleResult.errors) return;
        const words = new Words(preferredLanguage(context.contextValue.req.headers['accept-language']));
        const problem = variableProblem(context, words);
        body.singleResult.errors = problem
          ? [graphqlErrorOf(problem).toJSON()]
          : body.singleResult.errors.map((error) => inOurTerms(error, words));
      },
    };
  },
};

import {
  ApolloServer,
  type ApolloServerOptionsWithGateway,
  type ApolloServerPlugin,
} from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { Context, Runtime } from '@plinth/kit';
import { GraphQLError } from 'graphql';
import { runAsAsked } from './dry-run.ts';
import type { Gateway } from './gateway.ts';
import { redacted } from './redact.ts';

type ApolloGateway = ApolloServerOptionsWithGateway<Context>['gateway'];

function asBadRequest({ message, nodes, extensions }: GraphQLError): GraphQLError {
  const http = { status: 400 };
  return new GraphQLError(message, {
    nodes,
    extensions: { code: 'GRAPHQL_VALIDATION_FAILED', ...extensions, http },
  });
}

function forApollo(gateway: Gateway): ApolloGateway {
  return {
    onSchemaLoadOrUpdate(listener) {
      listener({ apiSchema: gateway.schema, coreSupergraphSdl: '' });
      return () => {};
    },
    load: () =>
      Promise.resolve({
        executor({ context, document, request: { operationName, variables, extensions } }) {
          const faults = gateway.faultsOf(context as Context, document);
          if (faults.length > 0) return Promise.resolve({ errors: faults.map(asBadRequest) });
          const operation = { document, operationName, variables };
          return runAsAsked(gateway, context as Context, operation, extensions);
        },
      }),
    stop: () => Promise.resolve(),
  };
}

/** An operation that got nothing for want of credentials is a 403, like one with wrong ones. */
const refusalStatus: ApolloServerPlugin<Context> = {
  requestDidStart: () =>
    Promise.resolve({
      willSendResponse({ response: { body, http } }) {
        const { data, errors } = body.kind === 'single' ? body.singleResult : body.initialResult;
        if (!data && errors?.every(({ extensions }) => extensions?.code === 'UNAUTHENTICATED'))
          http.status = 403;
        return Promise.resolve();
      },
    }),
};

/** Apollo Server speaks HTTP and parses; the gateway validates and executes. Nothing phones home. */
export function createApolloServer(gateway: Gateway, { log }: Runtime): ApolloServer<Context> {
  return new ApolloServer<Context>({
    gateway: forApollo(gateway),
    logger: log,
    introspection: true,
    // The gateway validates, once it has seen that the document is small enough for that.
    dangerouslyDisableValidation: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    // Callers prove who they are in a header, which another site cannot make a browser send.
    csrfPrevention: true,
    formatError: (formatted, error) =>
      formatted.path ? formatted : { ...formatted, message: redacted(error as GraphQLError) },
    stringifyResult: (result) => JSON.stringify(result),
    plugins: [
      refusalStatus,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
}

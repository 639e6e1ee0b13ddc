import {
  type Context,
  type Guard,
  may,
  refusal,
  signedIn,
  systemContext,
  type Runtime,
} from '@plinth/kit';
import { findModel } from '@plinth/schema';
import { type DocumentNode, parse } from 'graphql';
import { OperatorError } from '../operator-error.ts';
import { REMOTE_SUBGRAPHS, type RemoteSubgraph } from './settings.ts';
import { callOverHttp } from './transport.ts';

export interface Remote extends RemoteSubgraph {
  readonly typeDefs: DocumentNode;
  readonly guard: Guard;
}

const superuser: Guard = (context: Context) => {
  if (!context.caller.superuser) throw refusal(context, 'do this');
};

function guardOf({ name, rule }: RemoteSubgraph): Guard {
  if (rule === 'signed_in') return signedIn;
  if (rule === 'superuser') return superuser;
  const [, app, action = '', type] = /^(\w+)\.(\w+)_([^_]+)$/.exec(rule) ?? [];
  const model = findModel(`${app}.${type}`);
  if (!model)
    throw new OperatorError(`${REMOTE_SUBGRAPHS.name}: the rule of "${name}" names no type.`);
  return may(action, model);
}

async function schemaOf(runtime: Runtime, remote: RemoteSubgraph): Promise<DocumentNode> {
  try {
    const context = systemContext(runtime, 'reading the schema of a subgraph');
    const { data } = await callOverHttp(context, remote, {
      document: parse('{ _service { sdl } }'),
    });
    return parse((data as { _service: { sdl: string } })._service.sdl);
  } catch (cause) {
    throw new OperatorError(
      `${REMOTE_SUBGRAPHS.name}: "${remote.name}" gives no schema for { _service { sdl } } at ${remote.url}.`,
      { cause },
    );
  }
}

/** The services that join by URL, each with the schema that it has now. */
export function remotesOf(runtime: Runtime): Promise<Remote[]> {
  return Promise.all(
    runtime.settings
      .get(REMOTE_SUBGRAPHS)
      .map(async (remote) => ({
        ...remote,
        guard: guardOf(remote),
        typeDefs: await schemaOf(runtime, remote),
      })),
  );
}

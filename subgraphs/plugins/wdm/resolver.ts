import {
  allGuards,
  Answer,
  type Call,
  type Context,
  DateTimeScalar,
  type Endpoint,
  graphql,
  Guarded,
  JsonScalar,
  may,
  mayOn,
  type PlinthError,
  toId,
} from 'plinth/plugin';
import { applyMapping, type MappingResult } from './mapping.ts';
import { channel, circuit, node, path } from './models.ts';
import { stitchCircuit, traceChannel } from './paths/trace.ts';
import type { Stitch, Trace } from './types.ts';

const { Arg, Ctx, Field, ID, Int, Mutation, ObjectType, Query, Resolver } = graphql;

@ObjectType({ description: 'What a new mapping changed.' })
class WdmMappingResult implements MappingResult {
  @Field(() => Int, { description: 'Channels that got their first port.' }) added!: number;
  @Field(() => Int, { description: 'Channels that lost their last port.' }) removed!: number;
  @Field(() => Int, { description: 'Channels that have other ports now.' }) changed!: number;
  @Field(() => DateTimeScalar, { description: 'The node’s, for the next save.' })
  last_updated!: string;
}

@Resolver()
export class WdmResolver {
  @Query(() => JsonScalar, { description: 'The nodes, ports and cables on the path of a channel.' })
  @Guarded(allGuards(mayOn('view', channel), may('view', path)))
  wdm_channel_trace(
    @Ctx() context: Context,
    @Arg('id', () => ID, { description: 'The ID of the channel.' }) id: string,
  ): Promise<Trace> {
    return traceChannel(context, toId(id));
  }

  @Query(() => JsonScalar, { description: 'A WDM circuit with the trace of each of its paths.' })
  @Guarded(allGuards(mayOn('view', circuit), may('view', path)))
  wdm_circuit_stitch(
    @Ctx() context: Context,
    @Arg('id', () => ID, { description: 'The ID of the circuit.' }) id: string,
  ): Promise<Stitch> {
    return stitchCircuit(context, toId(id));
  }

  @Mutation(() => WdmMappingResult, {
    description: 'Gives the channels of a ROADM other ports, all or none.',
  })
  @Guarded(allGuards(may('change', channel), mayOn('view', node)))
  wdm_node_apply_mapping(
    @Ctx() context: Context,
    @Arg('id', () => ID, { description: 'The ID of the node.' }) id: string,
    @Arg('last_updated', () => DateTimeScalar, { description: 'The node’s, as it was read.' })
    since: string,
    @Arg('mapping', () => JsonScalar, {
      description: 'By channel ID, the IDs of its `mux` and `demux` ports.',
    })
    mapping: unknown,
  ): Promise<MappingResult> {
    return applyMapping(context, toId(id), since, mapping);
  }
}

const answerOf =
  (field: string) =>
  async (call: Call): Promise<unknown> =>
    (await call.graphql(`query ($id: ID!) { answer: ${field}(id: $id) }`, { id: call.id })).answer;

async function postMapping(call: Call): Promise<unknown> {
  const { last_updated, mapping } = (call.body ?? {}) as Record<string, unknown>;
  if (!last_updated || !mapping)
    return new Answer(400, { errors: ['Expected last_updated and mapping.'] });
  try {
    const { result } = await call.graphql<{ result: MappingResult }>(
      `mutation ($id: ID!, $last_updated: DateTime!, $mapping: JSON!) {
        result: wdm_node_apply_mapping(id: $id, last_updated: $last_updated, mapping: $mapping) { added removed changed last_updated } }`,
      { id: call.id, last_updated, mapping },
    );
    // As the node's own REST form writes it.
    return { ...result, last_updated: result.last_updated.replace('+00:00', 'Z') };
  } catch (error) {
    const { extensions, message } = error as PlinthError;
    if (extensions?.code !== 'BAD_USER_INPUT') throw error;
    const problems = (extensions.problems ?? [{ message }]) as {
      field?: string;
      message: string;
    }[];
    return new Answer(400, {
      errors: problems.map((one) => (one.field ? `${one.field}: ${one.message}` : one.message)),
    });
  }
}

export const endpoints: Endpoint[] = [
  {
    method: 'GET',
    path: '/api/plugins/wdm/wdm-channels/{id}/trace/',
    summary: 'Traces the path of a channel.',
    answer: answerOf('wdm_channel_trace'),
  },
  {
    method: 'GET',
    path: '/api/plugins/wdm/wdm-circuits/{id}/stitch/',
    summary: 'Traces all paths of a WDM circuit.',
    answer: answerOf('wdm_circuit_stitch'),
  },
  {
    method: 'POST',
    path: '/api/plugins/wdm/wdm-nodes/{id}/apply-mapping/',
    summary: 'Gives the channels of a ROADM other ports.',
    answer: postMapping,
  },
];

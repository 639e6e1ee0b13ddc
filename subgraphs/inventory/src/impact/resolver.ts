import {
  type Context,
  findRows,
  Guarded,
  namedType,
  objectTypeOf,
  selectionAt,
  toId,
} from '@plinth/kit';
import { type AnyRow, type Model, modelOf, type Where } from '@plinth/schema';
import { circuit, device, tenant } from '@plinth/schema/models';
import type { GraphQLResolveInfo } from 'graphql';
import { Args, Ctx, Field, Info, ObjectType, Query, Resolver, Root } from 'type-graphql';
import { CIRCUIT_TERMINATION, idsByType, type PathNode } from '../cabling/nodes.ts';
import { mayViewOneOf, PATH_OBJECT, visibleObjects } from '../cabling/path-objects.ts';
import { TypeAndId } from '../cabling/resolver.ts';
import { type Consequences, consequencesOf } from './failure.ts';

const endpointsOf = ({ paths, cause }: Consequences): PathNode[] =>
  paths.flatMap(({ path }) => path[0]!).filter((node) => !cause.has(node));

/** A circuit is cut when a lost path crosses it. */
const circuitsOf = ({ paths }: Consequences): Where => ({
  terminations__in:
    idsByType(paths.flatMap(({ path }) => path.flat())).get(CIRCUIT_TERMINATION) ?? [],
});

function listed(
  context: Context,
  info: GraphQLResolveInfo,
  model: Model,
  where: Where,
): Promise<AnyRow[]> {
  return findRows(context, model, { where, select: selectionAt(context, info, model).names });
}

/** Through visible objects only, so that no tenant gives a hidden one away. */
async function tenantIdsOf(context: Context, impact: Consequences): Promise<unknown[]> {
  const ports = [...idsByType(endpointsOf(impact))].map(([type, ids]) => ({
    model: modelOf(type),
    ids,
  }));
  const found = await Promise.all(
    ports.map(({ model, ids }) =>
      findRows(context, model, {
        where: { id__in: ids },
        select: ['device_id', 'tenant_id'].filter((column) => model.columns.has(column)),
        ordering: [],
      }),
    ),
  );
  const where = {
    id__in: [...impact.unpowered, ...found.flat().flatMap((port) => port.device_id ?? [])],
  };
  const devices = await findRows(context, device, { where, select: ['tenant_id'], ordering: [] });
  const circuits = await findRows(context, circuit, {
    where: circuitsOf(impact),
    select: ['tenant_id'],
    ordering: [],
  });
  return [...found.flat(), ...devices, ...circuits].flatMap((row) => row.tenant_id ?? []);
}

@ObjectType({ description: 'What a failure takes with it, of the objects that you may view.' })
class Impact {
  @Field(() => [namedType(PATH_OBJECT)], { description: 'The ports that lose their path.' })
  endpoints(
    @Root() impact: Consequences,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ): Promise<AnyRow[]> {
    return visibleObjects(context, info, endpointsOf(impact));
  }

  @Field(() => [objectTypeOf(circuit)], { description: 'The circuits that a lost path runs over.' })
  circuits(
    @Root() impact: Consequences,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ): Promise<AnyRow[]> {
    return listed(context, info, circuit, circuitsOf(impact));
  }

  @Field(() => [objectTypeOf(device)], { description: 'The devices that lose all of their power.' })
  devices_without_power(
    @Root() { unpowered }: Consequences,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ): Promise<AnyRow[]> {
    return listed(context, info, device, { id__in: unpowered });
  }

  @Field(() => [objectTypeOf(device)], {
    description: 'The devices that lose a supply, but keep another.',
  })
  devices_with_less_power(
    @Root() { weakened }: Consequences,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ): Promise<AnyRow[]> {
    return listed(context, info, device, { id__in: weakened });
  }

  @Field(() => [objectTypeOf(tenant)], {
    description: 'The tenants of those endpoints, circuits and unpowered devices.',
  })
  async tenants(
    @Root() impact: Consequences,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ): Promise<AnyRow[]> {
    return listed(context, info, tenant, { id__in: await tenantIdsOf(context, impact) });
  }
}

@Resolver()
export class ImpactResolver {
  @Query(() => Impact, {
    description: 'What loses a path or power if a cable, device, power panel or power feed fails.',
  })
  @Guarded(mayViewOneOf(['dcim.cable', 'dcim.device', 'dcim.powerpanel', 'dcim.powerfeed']))
  impact(
    @Args(() => TypeAndId) { type, id }: TypeAndId,
    @Ctx() context: Context,
  ): Promise<Consequences> {
    return consequencesOf(context, { type, id: toId(id) });
  }
}

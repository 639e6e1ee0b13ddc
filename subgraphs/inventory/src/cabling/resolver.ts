import {
  type Context,
  findRows,
  Guarded,
  may,
  namedType,
  objectTypeOf,
  PlinthError,
  rowsById,
  toId,
} from '@plinth/kit';
import { type AnyRow, modelOf } from '@plinth/schema';
import { device, deviceInterface } from '@plinth/schema/models';
import type { GraphQLResolveInfo } from 'graphql';
import {
  Arg,
  Args,
  ArgsType,
  Ctx,
  Field,
  ID,
  Info,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import { drawTrace } from '../drawing/trace.ts';
import { CABLED_TYPES, ENDPOINT_TYPES, nodeOf } from './nodes.ts';
import { mayViewOneOf, PATH_OBJECT, visibleObjects } from './path-objects.ts';
import { type Segment, segmentsFrom } from './segments.ts';
import { destinationsOf, pathsById, pathsThrough, type StoredPath } from './stored-paths.ts';

const objects = (): unknown[] => [namedType(PATH_OBJECT)];

@ArgsType()
export class TypeAndId {
  @Field(() => String, { description: 'The type of the object, such as dcim.interface.' })
  readonly type!: string;

  @Field(() => ID, { description: 'The ID of the object.' })
  readonly id!: string;
}

@ObjectType({
  description: 'One cable of a trace, with the ports on its ends. Hidden objects are left out.',
})
class TraceSegment {
  @Field(objects, { name: 'near', description: 'The ports on the side that the trace comes from.' })
  nearPorts(
    @Root() { near }: Segment,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ): Promise<AnyRow[]> {
    return visibleObjects(context, info, near);
  }

  @Field(objects, {
    name: 'links',
    description: 'The cables or the wireless link; none where the trace ends.',
  })
  linkObjects(
    @Root() { links }: Segment,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ): Promise<AnyRow[]> {
    return visibleObjects(context, info, links);
  }

  @Field(objects, {
    name: 'far',
    description: 'The ports on the other side, or where a circuit lands.',
  })
  farPorts(
    @Root() { far }: Segment,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ): Promise<AnyRow[]> {
    return visibleObjects(context, info, far);
  }
}

@ObjectType({ description: 'The way from some endpoints along cables, panels and circuits.' })
class CablePath {
  @Field(() => ID, { description: 'Its number.' })
  readonly id!: number;

  @Field(() => [objects()], {
    name: 'path',
    description: 'Ports, links and ports in turn. Hidden objects are left out.',
  })
  steps(
    @Root() { path }: StoredPath,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ): Promise<AnyRow[][]> {
    return Promise.all(path.map((step) => visibleObjects(context, info, step)));
  }

  @Field(() => Boolean, { description: 'Whether every link on it has the status "connected".' })
  readonly is_active!: boolean;

  @Field(() => Boolean, { description: 'Whether it reaches an endpoint.' })
  readonly is_complete!: boolean;

  @Field(() => Boolean, { description: 'Whether it divides, with nothing to choose a branch by.' })
  readonly is_split!: boolean;
}

@Resolver()
export class CablingResolver {
  @Query(() => [TraceSegment], {
    description: 'The cables from an endpoint to where its path ends, in order.',
  })
  @Guarded(mayViewOneOf(ENDPOINT_TYPES))
  cable_trace(
    @Args(() => TypeAndId) { type, id }: TypeAndId,
    @Ctx() context: Context,
  ): Promise<Segment[]> {
    return segmentsFrom(context, modelOf(type), toId(id));
  }

  @Query(() => String, { description: 'The trace from an endpoint, drawn as SVG.' })
  @Guarded(mayViewOneOf(ENDPOINT_TYPES))
  async cable_trace_svg(
    @Args(() => TypeAndId) { type, id }: TypeAndId,
    @Ctx() context: Context,
  ): Promise<string> {
    return drawTrace(context, await segmentsFrom(context, modelOf(type), toId(id)));
  }

  @Query(() => [CablePath], {
    description: 'Every path through a port, a circuit termination or a cable.',
  })
  @Guarded(mayViewOneOf([...CABLED_TYPES, 'dcim.cable']))
  cable_paths(
    @Args(() => TypeAndId) { type, id }: TypeAndId,
    @Ctx() context: Context,
  ): Promise<StoredPath[]> {
    return pathsThrough(context, [nodeOf(type, toId(id))]);
  }

  @Query(() => objectTypeOf(device), {
    description: 'The device at the far end of a named interface, as LLDP would ask.',
  })
  @Guarded(may('view', device))
  async connected_device(
    @Arg('peer_device', () => String, { description: 'The name of the device at the known end.' })
    deviceName: string,
    @Arg('peer_interface', () => String, { description: 'The name of its interface.' })
    name: string,
    @Ctx() context: Context,
  ): Promise<AnyRow> {
    const [port] = await findRows(context, deviceInterface, {
      where: { device__name: deviceName, name },
      limit: 1,
    });
    const [path] = (await pathsById(context, [port?._path_id])).values();
    const far = destinationsOf(path)?.find(({ type }) => type === deviceInterface.key);
    const [farPort] = (await rowsById(context, deviceInterface, [far?.id])).values();
    const [found] = (await rowsById(context, device, [farPort?.device_id])).values();
    if (!found) throw new PlinthError('NOT_FOUND', 'No device is connected to that interface.');
    return found;
  }
}

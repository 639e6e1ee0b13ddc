import {
  type Context,
  Guarded,
  loadObject,
  mayOn,
  objectTypeOf,
  invalid,
  rackInsetsOf,
  rowsById,
  toId,
  notFound,
} from '@plinth/kit';
import { type AnyRow, quoted, type RowOf } from '@plinth/schema';
import { device, rack } from '@plinth/schema/models';
import type { GraphQLResolveInfo } from 'graphql';
import {
  Arg,
  Args,
  ArgsType,
  Ctx,
  Field,
  Float,
  ID,
  Info,
  Int,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import { drawRack } from '../drawing/rack.ts';
import { mountedIn, reservationsIn } from './contents.ts';
import { covers, halfUnitsOf, showsOn } from './space.ts';

@ObjectType({ description: 'Half a unit of a rack, on one face.' })
class RackUnit {
  @Field(() => Float, {
    description: 'Its position: 10 is the lower half of U10, and 10.5 the upper.',
  })
  readonly unit!: number;

  @Field(() => String, { description: 'Such as U10.5.' })
  readonly name!: string;

  @Field(() => Boolean, {
    description: 'Whether a device is there, even one that you may not view.',
  })
  readonly occupied!: boolean;

  @Field(() => Boolean, { description: 'Whether a reservation holds it.' })
  readonly reserved!: boolean;

  readonly deviceId?: number;

  @Field(() => objectTypeOf(device), { nullable: true, description: 'The device that is there.' })
  device?(
    @Root() { deviceId }: RackUnit,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ): Promise<AnyRow | null> | null {
    return deviceId ? loadObject(context, info, { type: device.key, id: deviceId }) : null;
  }
}

@ObjectType({ description: 'What a plugin draws in the rack units of a device.' })
class RackInset {
  @Field(() => ID, { description: 'The ID of the device.' })
  readonly device_id!: number;

  @Field(() => String, { description: 'The drawing.' })
  readonly svg!: string;
}

@ArgsType()
class RackFace {
  @Field(() => ID, { description: 'The ID of the rack.' })
  readonly id!: string;

  @Field(() => String, { defaultValue: 'front', description: '`front` or `rear`.' })
  readonly face!: string;
}

async function rackOf(context: Context, { id, face }: RackFace): Promise<RowOf<typeof rack>> {
  if (face !== 'front' && face !== 'rear')
    throw invalid('face', `Expected front or rear, got ${quoted(face)}.`);
  const [row] = (await rowsById(context, rack, [toId(id)])).values();
  if (!row) throw notFound(rack, id);
  return row;
}

const WIDTHS = [40, 2000] as const;

@Resolver()
export class ElevationResolver {
  @Query(() => [RackUnit], {
    description: 'The half units of one face of a rack, from the top down.',
  })
  @Guarded(mayOn('view', rack))
  async rack_elevation(
    @Args(() => RackFace) asked: RackFace,
    @Arg('exclude', () => ID, { nullable: true, description: 'A device to leave out.' })
    exclude: string | null,
    @Arg('expand_devices', () => Boolean, {
      defaultValue: true,
      description: 'If false, a device fills only its lowest half unit.',
    })
    expand: boolean,
    @Ctx() context: Context,
  ): Promise<RackUnit[]> {
    const row = await rackOf(context, asked);
    const mounted = ((await mountedIn(context, [row.id])).get(row.id) ?? []).filter(
      (one) => showsOn(asked.face, one) && one.id !== toId(exclude),
    );
    const reserved = ((await reservationsIn(context, [row.id])).get(row.id) ?? []).flatMap(
      ({ units }) => units,
    );
    const units = halfUnitsOf(row).map((unit) => {
      const deviceId = mounted.find((one) =>
        expand ? covers(one, unit) : one.position === unit,
      )?.id;
      return {
        unit,
        name: `U${unit}`,
        deviceId,
        occupied: !!deviceId,
        reserved: reserved.includes(Math.floor(unit)),
      };
    });
    return row.desc_units ? units : units.reverse();
  }

  @Query(() => [RackInset], { description: 'What plugins draw on one face of a rack.' })
  @Guarded(mayOn('view', rack))
  async rack_insets(
    @Args(() => RackFace) asked: RackFace,
    @Arg('dark', () => Boolean, {
      defaultValue: false,
      description: 'Whether it is for a dark page.',
    })
    dark: boolean,
    @Ctx() context: Context,
  ): Promise<RackInset[]> {
    const { id } = await rackOf(context, asked);
    const mounted = (await mountedIn(context, [id])).get(id) ?? [];
    const shown = mounted.filter((one) => showsOn(asked.face, one)).map((one) => one.id);
    const visible = await rowsById(context, device, shown, { select: [] });
    const view = { face: asked.face, theme: dark ? 'dark' : 'light' };
    const insets = await rackInsetsOf(context, [...visible.keys()], view);
    return [...insets].map(([device_id, svg]) => ({ device_id, svg }));
  }

  @Query(() => String, { description: 'One face of a rack, drawn as SVG.' })
  @Guarded(mayOn('view', rack))
  async rack_elevation_svg(
    @Args(() => RackFace) asked: RackFace,
    @Arg('include_images', () => Boolean, {
      defaultValue: true,
      description: 'Whether device types show their images.',
    })
    images: boolean,
    @Arg('unit_width', () => Int, {
      defaultValue: 220,
      description: 'The width of a unit, in pixels.',
    })
    width: number,
    @Arg('unit_height', () => Int, {
      defaultValue: 22,
      description: 'The height of a unit, in pixels.',
    })
    height: number,
    @Ctx() context: Context,
  ): Promise<string> {
    if (width < WIDTHS[0] || width > WIDTHS[1])
      throw invalid('unit_width', `Expected ${WIDTHS.join(' to ')} pixels.`);
    if (height < 4 || height > 200) throw invalid('unit_height', 'Expected 4 to 200 pixels.');
    return drawRack(context, await rackOf(context, asked), {
      face: asked.face,
      images,
      width,
      height,
    });
  }
}

import {
  allGuards,
  type Context,
  Guarded,
  invalid,
  JsonScalar,
  jsonSetting,
  mayOn,
  notFound,
  PlinthError,
  setting,
  toId,
} from '@plinth/kit';
import { isObject } from '@plinth/schema';
import { device } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { Arg, Ctx, ID, Query, Resolver } from 'type-graphql';
import { z } from 'zod';
import { askDevice, helperCommand, type Question } from './helper.ts';

const DRIVERS = setting(
  'NAPALM_DRIVERS',
  jsonSetting(z.record(z.string(), z.string())).default({}),
  'The NAPALM driver of each platform, as JSON by slug: {"cisco-ios": "ios"}. Otherwise the slug is the driver.',
);

/** Such arguments could read the server's files, run a command or send the password elsewhere. */
const RESERVED = /file|path|dir|proxy|host|sock|^ip$|url|log|cert|command/i;

function overridesOf(given: unknown): Question['overrides'] {
  if (!isObject(given)) throw invalid('overrides', 'Expected a JSON object.');
  const reserved = Object.keys(given).find((name) => RESERVED.test(name));
  if (reserved) throw invalid('overrides', `Only NAPALM_ARGS may set ${reserved}.`);
  return given;
}

async function targetOf(
  { db, runtime }: Context,
  id: string,
): Promise<Pick<Question, 'driver' | 'host'>> {
  const [row] = await db.rows<{ slug: string | null; host: string | null }>(sql`
    select platform.slug, host(ip.address) as host from dcim_device device
      left join dcim_platform platform on platform.id = device.platform_id
      left join ipam_ipaddress ip on ip.id = coalesce(primary_ip4_id, primary_ip6_id)
    where device.id = ${toId(id)}`);
  if (!row) throw notFound(device, id);
  const { slug, host } = row;
  if (!slug || !host)
    throw new PlinthError(
      'UNAVAILABLE',
      `The device has no ${slug ? 'primary IP address' : 'platform'}.`,
    );
  const drivers = new Map(Object.entries(runtime.settings.get(DRIVERS)));
  return { driver: drivers.get(slug) ?? slug, host };
}

@Resolver()
export class NapalmResolver {
  @Query(() => JsonScalar, { description: 'Asks a device for live facts, by method.' })
  @Guarded(allGuards(mayOn('view', device), mayOn('napalm_read', device)))
  async device_napalm(
    @Ctx() context: Context,
    @Arg('id', () => ID, { description: 'The ID of the device.' }) id: string,
    @Arg('methods', () => [String], { description: 'Getters, such as get_facts.' })
    methods: string[],
    @Arg('overrides', () => JsonScalar, {
      nullable: true,
      description: "username, password and NAPALM's optional arguments.",
    })
    given?: unknown,
  ): Promise<Record<string, unknown>> {
    if (methods.length === 0 || !methods.every((method) => /^get_[a-z\d_]{1,60}$/.test(method)))
      throw invalid('method', 'Name one or more methods that start with get_, such as get_facts.');
    const overrides = overridesOf(given ?? {});
    helperCommand(context.runtime);
    const target = await targetOf(context, id);
    return askDevice(context.runtime, { ...target, methods: [...new Set(methods)], overrides });
  }
}

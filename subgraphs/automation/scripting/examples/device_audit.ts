import { defineScript, type Linkable, type ScriptContext } from 'plinth/scripts';

export const name = 'Audits';

async function activeDevices<Fields>(
  ctx: ScriptContext,
  fields: string,
): Promise<(Linkable & Fields)[]> {
  const { devices } = await ctx.graphql<{ devices: (Linkable & Fields)[] }>(
    `{ devices: device_list(params: { status: "active" }) { __typename id display ${fields} } }`,
  );
  return devices;
}

export const DeviceAudit = defineScript({
  name: 'Audit active devices',
  description: 'Finds devices that cannot be reached, or that one power failure would stop.',
  commit_default: false,
  notifications_default: 'on_failure',

  async test_primary_address(ctx) {
    type Fields = { interface_count: number; primary_ip: object | null };
    for (const device of await activeDevices<Fields>(ctx, 'interface_count primary_ip { id }')) {
      if (device.primary_ip) ctx.log.success();
      else if (device.interface_count > 0) ctx.log.failure('It has no primary address', device);
    }
  },

  async test_redundant_power(ctx) {
    type Fields = { powerports: { cable_id: string | null }[] };
    for (const device of await activeDevices<Fields>(ctx, 'powerports { cable_id }')) {
      const cabled = device.powerports.filter(({ cable_id }) => cable_id).length;
      if (cabled > 1) ctx.log.success();
      else if (device.powerports.length > 1)
        ctx.log.warning(`${cabled} of its ${device.powerports.length} supplies are cabled`, device);
    }
  },
});

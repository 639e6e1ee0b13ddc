// PLINTH_DATA_DIR=<a large import> npx tsx test/bench/customisation.ts
import { createObjects, deleteObjects, findRows, providerOf } from '@plinth/kit';
import type { Model } from '@plinth/schema';
import {
  configContext,
  configTemplate,
  device,
  deviceRole,
  exportTemplate,
  region,
  site,
  tag,
} from '@plinth/schema/models';
import { time, withServer } from './in-process.ts';

const CONTEXTS = 100;
const PORTS = `hostname {{ device.name }}
{% for port in device.interfaces.all() %}interface {{ port.name }}
{% for ip in port.ip_addresses.all() %} ip address {{ ip.address.ip }} {{ ip.address.netmask }}
{% endfor %}{% endfor %}`;
const HOSTS = `{% for d in queryset %}{{ d.name }},{{ d.site.name }},{{ d.device_type.manufacturer }},{{ d.get_status_display() }}
{% endfor %}`;

await withServer(async ({ context, send }) => {
  const kinds: [string, Model][] = [
    ['regions', region],
    ['sites', site],
    ['roles', deviceRole],
    ['tags', tag],
  ];
  const targets = await Promise.all(
    kinds.map(([, model]) => findRows(context, model, { select: [] })),
  );
  const inputs = Array.from({ length: CONTEXTS }, (_, n) => ({
    name: `Benchmark ${n}`,
    data: { ntp: [`192.0.2.${n}`], snmp: { [`key${n}`]: n } },
    [kinds[n % 4]![0]]: targets[n % 4]!.filter((_, place) => place % 25 === n >> 2).map(
      ({ id }) => id,
    ),
  }));
  const contexts = await createObjects(context, configContext, inputs);
  const [config] = await createObjects(context, configTemplate, [
    { name: 'Benchmark', template_code: PORTS },
  ]);
  const [list] = await createObjects(context, exportTemplate, [
    { name: 'Benchmark', template_code: HOSTS, object_types: [device.key] },
  ]);
  try {
    const hosts = await findRows(context, device, { limit: 1000, ordering: ['-id'] });
    const provider = providerOf(context.runtime, device, 'config_context')!;
    await time(`Merging ${CONTEXTS} contexts for 1,000 devices`, () =>
      provider.load(hosts, context, device),
    );
    for (const fields of ['id,name', 'id,name,config_context'])
      await time(`1,000 devices with ${fields}`, () =>
        send('GET', `/api/dcim/devices/?limit=1000&ordering=-id&fields=${fields}`),
      );
    const { interface_count: ports } = await send('GET', `/api/dcim/devices/${hosts[0]!.id}/`);
    await time(`The configuration of a device with ${ports} interfaces`, () =>
      send('POST', `/api/dcim/devices/${hosts[0]!.id}/render-config/`, {
        config_template_id: config!.id,
      }),
    );
    const query =
      '{ export_template_render(object_type: "dcim.device", name: "Benchmark") { content } }';
    await time('Exporting all devices', () => send('POST', '/graphql/', { query }), 3);
  } finally {
    await deleteObjects(
      context,
      configContext,
      contexts.map(({ id }) => id),
    );
    await deleteObjects(context, configTemplate, [config!.id]);
    await deleteObjects(context, exportTemplate, [list!.id]);
  }
});

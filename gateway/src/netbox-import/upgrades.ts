import { idOfType } from './object-types.ts';
import type { Dump } from './source.ts';

/** Gives the dump the shape of a later NetBox, where its columns show that it is still due. */
export type Upgrade = (dump: Dump) => void | Promise<void>;

export function renamed(table: string, from: string, to: string): Upgrade {
  return ({ sources }) => {
    const source = sources.get(table);
    if (source?.has(from) && !source.has(to)) source.derive(to, source.read(from));
  };
}

/** Plain links that became one link to any of their types. */
function linksMerged(table: string, name: string, links: Record<string, string>): Upgrade {
  return ({ sources }) => {
    const source = sources.get(table);
    const old = Object.keys(links).filter((column) => source?.has(column));
    if (!source || old.length === 0) return;
    const types = old.map(
      (column) =>
        `case when ${source.read(column)} is not null then ${idOfType(links[column]!)} end`,
    );
    const ids = old.map((column) => source.read(column));
    source.derive(
      `${name}_type_id`,
      `coalesce(${source.read(`${name}_type_id`)}, ${types.join()})`,
    );
    source.derive(`${name}_id`, `coalesce(${source.read(`${name}_id`)}, ${ids.join()})`);
  };
}

const INTERFACE_TYPES = ['dcim.interface', 'virtualization.vminterface'];
const MAC_COLUMNS = [
  'mac_address',
  'assigned_object_type_id',
  'assigned_object_id',
  'created',
  'last_updated',
];

const macAddressesBecomeObjects: Upgrade = async (dump) => {
  const owners = INTERFACE_TYPES.flatMap((key) => {
    const source = dump.sources.get(key.replace('.', '_'));
    return source?.has('mac_address') ? [{ key, source }] : [];
  });
  if (owners.length === 0) return;
  const existing = dump.sources.get('dcim_macaddress');
  const others = ['description', 'comments', 'custom_field_data', 'owner_id'];
  const kept = existing
    ? `select ${existing.read('id')}::bigint as id, ${[...MAC_COLUMNS, ...others].map((name) => existing.read(name)).join()} from ${existing.table} s`
    : undefined;
  const found = owners.map(
    ({ key, source }) => `
      select ${source.read('mac_address')} as mac, ${idOfType(key)} as type, ${source.read('id')} as owner,
             ${source.read('created')} as created, ${source.read('last_updated')} as updated
      from ${source.table} s where ${source.read('mac_address')} is not null`,
  );
  const offset = kept ? `(select coalesce(max(id), 0) from (${kept}) kept)` : '0';
  const { table } = await dump.derive(
    'dcim_macaddress',
    ['id', ...MAC_COLUMNS, ...others],
    `select ${offset} + row_number() over (order by type::int, owner::bigint), found.*, ${others.map(() => 'null::text').join()}
     from (${found.join(' union all ')}) found ${kept ? `union all ${kept}` : ''}`,
  );
  await dump.query(`create index on ${table} (assigned_object_id, assigned_object_type_id)`);
  for (const { key, source } of owners) {
    source.derive(
      'primary_mac_address_id',
      `case when ${source.read('mac_address')} is not null then (
         select max(mac.id) from ${table} mac
         where assigned_object_id = ${source.read('id')} and assigned_object_type_id = ${idOfType(key)}
       ) end`,
    );
  }
};

/** A front port named its one rear port, before mappings let it have several. */
function portsGetMappings(ports: string, mappings: string, parents: readonly string[]): Upgrade {
  return async (dump) => {
    const source = dump.sources.get(ports);
    if (!source?.has('rear_port_id')) return;
    const copied = ['rear_port_id', 'rear_port_position', 'created', 'last_updated', ...parents];
    const values = copied.map((column) => source.read(column));
    if (dump.sources.get(mappings)?.rows) return;
    await dump.derive(
      mappings,
      ['id', 'front_port_id', 'front_port_position', ...copied],
      `select ${source.read('id')}, ${source.read('id')}, 1, ${values.join()}
       from ${source.table} s where ${source.read('rear_port_id')} is not null`,
    );
  };
}

/** A contact had one group until 4.3, whose first releases kept the pairs under another name. */
const contactsGetSeveralGroups: Upgrade = async (dump) => {
  const memberships = dump.take('tenancy_contactgroupmembership');
  const source = memberships ?? dump.sources.get('tenancy_contact');
  if (!source?.has('group_id')) return;
  const group = source.read('group_id');
  if (dump.sources.get('tenancy_contact_groups')?.rows) return;
  await dump.derive(
    'tenancy_contact_groups',
    ['contact_id', 'contactgroup_id'],
    `select ${source.read(memberships ? 'contact_id' : 'id')}, ${group}
     from ${source.table} s where ${group} is not null`,
  );
};

const tokensGetVersions: Upgrade = ({ sources }) => {
  const tokens = sources.get('users_token');
  if (!tokens || tokens.has('version')) return;
  if (!tokens.has('plaintext')) tokens.derive('plaintext', tokens.read('key'));
  tokens.derive('key', 'null');
  tokens.derive('version', '1');
};

const newestRevisionIsActive: Upgrade = ({ sources }) => {
  const revisions = sources.get('core_configrevision');
  if (!revisions || revisions.has('active')) return;
  const id = `${revisions.read('id')}::bigint`;
  revisions.derive('active', `${id} = (select max(${id}) from ${revisions.table} s)`);
};

export const UPGRADES: readonly Upgrade[] = [
  linksMerged('ipam_prefix', 'scope', { site_id: 'dcim.site' }),
  linksMerged('virtualization_cluster', 'scope', { site_id: 'dcim.site' }),
  linksMerged('circuits_circuitgroupassignment', 'member', { circuit_id: 'circuits.circuit' }),
  linksMerged('circuits_circuittermination', 'termination', {
    site_id: 'dcim.site',
    provider_network_id: 'circuits.providernetwork',
  }),
  linksMerged('ipam_service', 'parent_object', {
    device_id: 'dcim.device',
    virtual_machine_id: 'virtualization.virtualmachine',
  }),
  macAddressesBecomeObjects,
  portsGetMappings('dcim_frontport', 'dcim_portmapping', ['device_id']),
  portsGetMappings('dcim_frontporttemplate', 'dcim_porttemplatemapping', [
    'device_type_id',
    'module_type_id',
  ]),
  contactsGetSeveralGroups,
  tokensGetVersions,
  newestRevisionIsActive,
  // One flag used to say both that a range counts as used and that it takes no addresses.
  renamed('ipam_iprange', 'mark_utilized', 'mark_populated'),
];

import {
  AbortScript,
  ChoiceVar,
  defineScript,
  type Linkable,
  ObjectVar,
  TextVar,
} from 'plinth/scripts';

export const name = 'Maintenance';

type Devices = { devices: (Linkable & { id: string })[] };

export const DrainSite = defineScript({
  name: 'Drain a site',
  description: "Takes a site's active devices out of service, and says why in its journal.",
  commit_default: false,
  variables: {
    site: ObjectVar({ model: 'dcim.site', query_params: { status: 'active' } }),
    status: ChoiceVar({
      label: 'New status',
      choices: [
        ['offline', 'Offline'],
        ['decommissioning', 'Decommissioning'],
      ],
      default: 'offline',
    }),
    reason: TextVar(),
  },

  async run({ site, status, reason }, ctx) {
    const { devices } = await ctx.graphql<Devices>(
      'query ($params: JSON) { devices: device_list(params: $params) { __typename id display } }',
      { params: { site_id: site.id, status: 'active' } },
    );
    if (devices.length === 0) throw new AbortScript(`${site.display} has no active device.`);
    await ctx.graphql(
      `mutation ($devices: [DeviceInput!]!, $entry: JournalEntryInput!) {
        device_update(input: $devices, changelog_message: "Site drained") { id }
        journal_entry_create(input: [$entry]) { id }
      }`,
      {
        devices: devices.map(({ id }) => ({ id, status })),
        entry: {
          assigned_object_type: 'dcim.site',
          assigned_object_id: site.id,
          kind: 'warning',
          comments: reason,
        },
      },
    );
    for (const device of devices) ctx.log.success(`Now **${status}**`, device);
    return `Drained ${devices.length} devices.`;
  },
});

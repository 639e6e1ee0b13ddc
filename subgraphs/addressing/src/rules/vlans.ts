import { lock, rowsWhere, rule, type WriteHook } from '@plinth/kit';
import { vlan, vlanGroup } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { vlanGroupLock } from '../space/locks.ts';

/** VLANs given by hand may arrive together, but not while one is being allocated. */
const vlansWaitForAllocations = lock(vlan, (rows, { changed }) =>
  rows.flatMap((row) =>
    row.group_id && changed(row, 'group', 'vid') ? [{ shared: vlanGroupLock(row.group_id) }] : [],
  ),
);

const vidsLieInTheirGroupsRanges = rule(vlan, async (rows, { changed, load, refuse }) => {
  const moved = rows.filter((row) => changed(row, 'group', 'vid'));
  const ids = moved.map((row) => row.group_id);
  const groups = await load(vlanGroup, ids);
  for (const row of moved) {
    const ranges = groups.get(row.group_id ?? 0)?.vid_ranges;
    if (!ranges || ranges.some(([first, last]) => first <= row.vid && row.vid <= last)) continue;
    refuse(row, 'vid', `${row.vid} is in none of the ranges of its group.`);
  }
});

const sitesLieInTheirGroupsScope = rule(vlan, async (rows, tools) => {
  const placed = rows.filter(
    (row) => row.site_id && row.group_id && tools.changed(row, 'site', 'group'),
  );
  const outside = sql`exists (select from ipam_vlangroup g where g.id = t.group_id and case g.scope_type
    when 'dcim.site' then g.scope_id <> t.site_id
    when 'dcim.sitegroup' then not exists (select from dcim_site site
      join dcim_sitegroup sites on sites.id = site.group_id
      where site.id = t.site_id and g.scope_id = any(sites._lineage))
    end)`;
  for (const row of await rowsWhere(tools, placed, outside))
    tools.refuse(row, 'site', 'The site is outside the scope of the VLAN group.');
});

const customerVlansHaveAServiceVlan = rule(vlan, (rows, { refuse }) => {
  for (const row of rows) {
    const isCustomer = row.qinq_role === 'cvlan';
    if (isCustomer && !row.qinq_svlan_id)
      refuse(row, 'qinq_role', 'A Q-in-Q customer VLAN needs a service VLAN in qinq_svlan.');
    if (!isCustomer && row.qinq_svlan_id)
      refuse(row, 'qinq_svlan', 'Only a Q-in-Q customer VLAN can have a service VLAN.');
    if (row.qinq_svlan_id === row.id)
      refuse(row, 'qinq_svlan', 'A VLAN cannot be its own service VLAN.');
  }
});

export const vlanHooks: readonly WriteHook[] = [
  vlansWaitForAllocations,
  vidsLieInTheirGroupsRanges,
  sitesLieInTheirGroupsScope,
  customerVlansHaveAServiceVlan,
];

import { prepare, rule, type WriteHook } from '@plinth/kit';
import { virtualMachine, vlan, vmInterface } from '@plinth/schema/models';

const vlansFollowTheMode = prepare(vmInterface, (rows, { input, refuse }) => {
  for (const row of rows) {
    if (!row.mode) row.untagged_vlan_id = null;
    if (row.mode !== 'tagged' && !input(row).tagged_vlans) row.tagged_vlans = [];
    if (row.qinq_svlan_id && row.mode !== 'q-in-q')
      refuse(row, 'qinq_svlan', 'Only an interface in Q-in-Q mode can have a service VLAN.');
  }
});

const relativesAreOnTheSameMachine = rule(vmInterface, async (rows, { load, refuse }) => {
  const ids = rows.flatMap((row) => [row.parent_id, row.bridge_id]);
  const others = await load(vmInterface, ids);
  for (const row of rows) {
    for (const field of ['parent', 'bridge'] as const) {
      const other = others.get(row[`${field}_id`] ?? 0);
      if (other?.id === row.id) refuse(row, field, `An interface cannot be its own ${field}.`);
      else if (other && other.virtual_machine_id !== row.virtual_machine_id)
        refuse(row, field, `The ${field} must be on the same virtual machine.`);
    }
  }
});

const vlansAreGlobalOrOfTheSite = rule(vmInterface, async (rows, { changed, load, refuse }) => {
  const uses = rows.flatMap((row) =>
    Object.entries({ untagged_vlan: [row.untagged_vlan_id], tagged_vlans: row.tagged_vlans ?? [] })
      .filter(([field]) => changed(row, field, 'virtual_machine'))
      .flatMap(([field, ids]) => ids.flatMap((id) => (id ? [{ row, field, id }] : []))),
  );
  const [vlanIds, machineIds] = [
    uses.map(({ id }) => id),
    uses.map(({ row }) => row.virtual_machine_id),
  ];
  const vlans = await load(vlan, vlanIds);
  const machines = await load(virtualMachine, machineIds);
  for (const { row, field, id } of uses) {
    const site = vlans.get(id)?.site_id;
    if (site && site !== machines.get(row.virtual_machine_id)?.site_id)
      refuse(row, field, `The VLAN with the ID ${id} belongs to another site than the machine.`);
  }
});

export const vmInterfaceHooks: readonly WriteHook[] = [
  vlansFollowTheMode,
  relativesAreOnTheSameMachine,
  vlansAreGlobalOrOfTheSite,
];

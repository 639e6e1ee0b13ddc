import { findRows, models, parseIp, rule, type WriteHook } from 'plinth/plugin';
import { peering } from './peering.ts';

function clashOf(local: string, remote: string): string | undefined {
  const [ours, theirs] = [parseIp(local)!, parseIp(remote)!];
  if (ours.family !== theirs.family)
    return 'The two ends of a peering must be of the same address family.';
  return ours.value === theirs.value
    ? 'The two ends of a peering must have different addresses.'
    : undefined;
}

const endsCanPeer = rule(peering, async (rows, { changed, load, refuse }) => {
  const moved = rows.filter((row) => changed(row, 'local_ip', 'remote_ip'));
  const locals = await load(
    models.ipAddress,
    moved.map((row) => row.local_ip_id),
  );
  for (const row of moved) {
    const clash = clashOf(locals.get(row.local_ip_id)!.address, row.remote_ip);
    if (clash) refuse(row, 'remote_ip', clash);
  }
});

const renumberedAddressesCanStillPeer = rule(
  models.ipAddress,
  async (rows, { before, changed, context, refuse }) => {
    const renumbered = new Map(
      rows.filter((row) => before(row) && changed(row, 'address')).map((row) => [row.id, row]),
    );
    if (renumbered.size === 0) return;
    for (const { local_ip_id, remote_ip } of await findRows(context, peering, {
      where: { local_ip_id__in: [...renumbered.keys()] },
    })) {
      const local = renumbered.get(local_ip_id)!;
      const clash = clashOf(local.address, remote_ip);
      if (clash) refuse(local, 'address', clash);
    }
  },
);

export const peeringHooks: readonly WriteHook[] = [endsCanPeer, renumberedAddressesCanStillPeer];

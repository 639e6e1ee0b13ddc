import { lock, rowsWhere, rule, type WriteHook } from '@plinth/kit';
import { ikePolicy, ipsecProposal, l2vpnTermination } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';

const onlyIkeVersionOneHasAMode = rule(ikePolicy, (rows, { refuse }) => {
  for (const row of rows) {
    if (row.version === 1 && !row.mode) refuse(row, 'mode', 'IKE version 1 needs a mode.');
    if (row.version === 2 && row.mode) refuse(row, 'mode', 'IKE version 2 has no mode.');
  }
});

const ipsecProposalsNameAnAlgorithm = rule(ipsecProposal, (rows, { refuse }) => {
  for (const row of rows.filter(
    (one) => !one.encryption_algorithm && !one.authentication_algorithm,
  ))
    refuse(row, 'encryption_algorithm', 'Give an encryption or an authentication algorithm.');
});

const l2vpnsAreLocked = lock(l2vpnTermination, (rows, { changed }) =>
  rows.filter((row) => changed(row, 'l2vpn')).map((row) => `l2vpn:${row.l2vpn_id}`),
);

const pointToPointL2vpnsHaveTwoEnds = rule(l2vpnTermination, async (rows, tools) => {
  const joining = rows.filter((row) => tools.changed(row, 'l2vpn'));
  const crowded = sql`exists (select from vpn_l2vpn vpn
    where vpn.id = t.l2vpn_id and vpn.type in ('vpws', 'epl', 'ep-lan', 'ep-tree')
      and (select count(*) from vpn_l2vpntermination ends where ends.l2vpn_id = vpn.id) > 2)`;
  for (const row of await rowsWhere(tools, joining, crowded))
    tools.refuse(row, 'l2vpn', 'An L2VPN of this type has at most two terminations.');
});

export const vpnHooks: readonly WriteHook[] = [
  onlyIkeVersionOneHasAMode,
  ipsecProposalsNameAnAlgorithm,
  l2vpnsAreLocked,
  pointToPointL2vpnsHaveTwoEnds,
];

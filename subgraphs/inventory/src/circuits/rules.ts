import { effect, findRows, lock, rowsWhere, rule, type WriteHook } from '@plinth/kit';
import { VIRTUAL_INTERFACE_TYPES } from '@plinth/schema';
import {
  circuit,
  circuitTermination,
  deviceInterface,
  virtualCircuit,
  virtualCircuitTermination,
} from '@plinth/schema/models';
import { sql } from 'drizzle-orm';

const accountsAreTheProvidersOwn = rule(circuit, async (rows, tools) => {
  const billed = rows.filter((row) => row.provider_account_id);
  const foreign = sql`t.provider_id <>
    (select provider_id from circuits_provideraccount where id = t.provider_account_id)`;
  for (const row of await rowsWhere(tools, billed, foreign))
    tools.refuse(row, 'provider_account', "The account is not with the circuit's provider.");
});

const accountsAreWithTheNetworksProvider = rule(virtualCircuit, async (rows, tools) => {
  const billed = rows.filter((row) => row.provider_account_id);
  const foreign = sql`(select provider_id from circuits_providernetwork where id = t.provider_network_id)
    <> (select provider_id from circuits_provideraccount where id = t.provider_account_id)`;
  for (const row of await rowsWhere(tools, billed, foreign))
    tools.refuse(row, 'provider_account', "The account is not with the network's provider.");
});

const terminationsEndSomewhere = rule(circuitTermination, (rows, { changed, refuse }) => {
  for (const row of rows.filter((one) => !one.termination_id && changed(one, 'termination')))
    refuse(row, 'termination_type', 'Give the place or provider network where the circuit ends.');
});

const circuitsAreLocked = lock(circuitTermination, (rows, { before }) =>
  rows.flatMap((row) => [row, before(row) ?? row].map((end) => `circuit:${end.circuit_id}`)),
);

const circuitsKnowTheirEnds = effect(circuitTermination, async (rows, tools) => {
  const moved = rows.filter((row) => tools.changed(row, 'circuit', 'term_side'));
  const ids = new Set(
    moved.flatMap((row) => [row.circuit_id, (tools.before(row) ?? row).circuit_id]),
  );
  if (ids.size === 0) return;
  const ends = await findRows(tools.context, circuitTermination, {
    where: { circuit_id__in: [...ids] },
    select: ['circuit_id', 'term_side'],
    ordering: [],
  });
  const bySide = new Map(ends.map((end) => [`${end.circuit_id}${end.term_side}`, end.id]));
  const inputs = [...ids].map((id) => ({
    id,
    termination_a: bySide.get(`${id}A`) ?? null,
    termination_z: bySide.get(`${id}Z`) ?? null,
  }));
  await tools.update(circuit, inputs, { skip: ['prepare', 'rule'] });
});

const virtualCircuitsEndOnVirtualInterfaces = rule(
  virtualCircuitTermination,
  async (rows, { changed, load, refuse }) => {
    const moved = rows.filter((row) => changed(row, 'interface'));
    const ids = moved.map((row) => row.interface_id);
    const ports = await load(deviceInterface, ids);
    for (const row of moved) {
      if (!VIRTUAL_INTERFACE_TYPES.includes(ports.get(row.interface_id)!.type))
        refuse(row, 'interface', 'A virtual circuit can end only on a virtual interface.');
    }
  },
);

export const circuitHooks: readonly WriteHook[] = [
  accountsAreTheProvidersOwn,
  accountsAreWithTheNetworksProvider,
  terminationsEndSomewhere,
  circuitsAreLocked,
  circuitsKnowTheirEnds,
  virtualCircuitsEndOnVirtualInterfaces,
];

import type { AnyRow } from '@plinth/schema';
import { isVirtual, isWireless } from '../devices/interface-types.ts';
import { CIRCUIT_TERMINATION } from './nodes.ts';

const PANEL = ['dcim.frontport', 'dcim.rearport'];
const NETWORK = ['dcim.interface', CIRCUIT_TERMINATION];

/** A cable may join any type of one side to any of the other. */
const JOINABLE: readonly (readonly [readonly string[], readonly string[]])[] = [
  [NETWORK, NETWORK],
  [PANEL, [...PANEL, ...NETWORK, 'dcim.consoleport', 'dcim.consoleserverport']],
  [['dcim.consoleport'], ['dcim.consoleserverport']],
  [['dcim.powerport'], ['dcim.poweroutlet', 'dcim.powerfeed']],
];

export function canJoin(a: string, b: string): boolean {
  return JOINABLE.some(
    ([one, other]) =>
      (one.includes(a) && other.includes(b)) || (one.includes(b) && other.includes(a)),
  );
}

/** Why a port takes no cable at all, if it does not. */
export function whyUncabled(type: string, port: AnyRow): string | undefined {
  if (port.mark_connected) return 'is marked as connected';
  if (type === 'dcim.interface' && isVirtual(port.type)) return 'is virtual';
  if (type === 'dcim.interface' && isWireless(port.type)) return 'is wireless';
  if (port.termination_type === 'circuits.providernetwork') return 'is on a provider network';
  return undefined;
}

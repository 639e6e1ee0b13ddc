import type { ObjectRef } from '@plinth/kit';

/** One object in a path, as `dcim.interface:12`. */
export type PathNode = string;

export const nodeOf = (type: string, id: number): PathNode => `${type}:${id}`;

export const typeOfNode = (node: PathNode): string => node.slice(0, node.indexOf(':'));

export function refOf(node: PathNode): ObjectRef {
  return { type: typeOfNode(node), id: Number(node.slice(node.indexOf(':') + 1)) };
}

export function idsByType(nodes: Iterable<PathNode>): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const { type, id } of [...new Set(nodes)].map(refOf)) {
    if (!groups.has(type)) groups.set(type, []);
    groups.get(type)!.push(id);
  }
  return groups;
}

export const CIRCUIT_TERMINATION = 'circuits.circuittermination';

/** The types at which a path starts and ends. */
export const ENDPOINT_TYPES: readonly string[] = [
  'dcim.interface',
  'dcim.consoleport',
  'dcim.consoleserverport',
  'dcim.powerport',
  'dcim.poweroutlet',
  'dcim.powerfeed',
];

/** The types that a path passes through. */
export const PASS_THROUGH_TYPES: readonly string[] = [
  'dcim.frontport',
  'dcim.rearport',
  CIRCUIT_TERMINATION,
];

export const CABLED_TYPES: readonly string[] = [...ENDPOINT_TYPES, ...PASS_THROUGH_TYPES];

export const isEndpoint = (node: PathNode): boolean => ENDPOINT_TYPES.includes(typeOfNode(node));

export const isPassThrough = (node: PathNode): boolean =>
  PASS_THROUGH_TYPES.includes(typeOfNode(node));

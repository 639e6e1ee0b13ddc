import { InvalidArgumentError } from 'commander';
import { bundledSubgraphs } from '../subgraphs.ts';

/** What a process does. */
export interface Role {
  /** Serves the APIs and the console. */
  readonly door: boolean;
  readonly subgraph?: string;
  readonly jobs: boolean;
}

export const EVERYTHING: Role = { door: true, jobs: true };

export function parseRole(text: string): Role {
  const roles = new Map<string, Role>([
    ['all', EVERYTHING],
    ['gateway', { door: true, jobs: false }],
    ['worker', { door: false, jobs: true }],
    ...bundledSubgraphs.map(
      ({ name }) => [`subgraph:${name}`, { door: false, subgraph: name, jobs: false }] as const,
    ),
  ]);
  const role = roles.get(text);
  if (!role) throw new InvalidArgumentError(`Choose from ${[...roles.keys()].join(', ')}.`);
  return role;
}

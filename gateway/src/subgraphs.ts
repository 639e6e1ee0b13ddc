import { addressing } from '@plinth/addressing';
import { automation } from '@plinth/automation';
import { identity } from '@plinth/identity';
import { inventory } from '@plinth/inventory';
import type { Subgraph } from '@plinth/kit';
import { search } from '@plinth/search';

export const bundledSubgraphs: readonly Subgraph[] = [
  inventory,
  addressing,
  identity,
  search,
  automation,
];

import type { Params, Row } from '@console';

/** A container in the global table, like an aggregate, holds what is in every VRF. */
export function vrfFilter(parent: Row): Params {
  if (!('vrf_id' in parent) || (!parent.vrf_id && parent.status === 'container')) return {};
  return { vrf_id: String(parent.vrf_id ?? 'null') };
}

export function childPrefixes(parent: Row): Params {
  return {
    ['vrf_id' in parent ? 'within' : 'within_include']: String(parent.prefix),
    ...vrfFilter(parent),
  };
}

import type { Slot } from 'plinth/plugin';
import type { Rule } from './rule.ts';
import { render, type Variables } from './template.ts';

const numberIn = (position: string): string => String(BigInt(/\d+$/.exec(position)?.[0] ?? 0));

function moduleVariables(base: string, { bayPositions = [], vcPosition }: Slot): Variables {
  const at = (place: number): string => bayPositions.at(place) || '0';
  const [bay, parent, slot] = [at(-1), at(-2), at(0)];
  return {
    bay_position: bay,
    parent_bay_position: parent,
    slot,
    bay_position_num: numberIn(bay),
    parent_bay_position_num: numberIn(parent),
    slot_num: numberIn(slot),
    sfp_slot: numberIn(bay),
    base,
    vc_position: vcPosition,
  };
}

/** One set for each name that the rule makes of the base. */
export function variablesOf(rule: Rule, base: string, slot: Slot): Variables[] {
  if (rule.applies_to_device_interfaces)
    return [{ vc_position: slot.vcPosition, port: base.slice(base.lastIndexOf('/') + 1), base }];
  const variables = moduleVariables(base, slot);
  if (rule.channel_count === 0) return [variables];
  return Array.from({ length: rule.channel_count }, (_, place) => ({
    ...variables,
    channel: rule.channel_start + place,
  }));
}

export function namesOf(rule: Rule, base: string, slot: Slot): string[] {
  return variablesOf(rule, base, slot).map((variables) => render(rule.name_template, variables));
}

import type { Context } from '../runtime/context.ts';

export interface InsetView {
  /** Of the rack. */
  readonly face: string;
  /** `light` or `dark`. Without it, a drawing follows its viewer's. */
  readonly theme?: string;
}

/** SVG documents to show in the rack units of some of the devices, by their IDs. The caller may view them all. */
export type RackInsets = (
  context: Context,
  deviceIds: readonly number[],
  view: InsetView,
) => Promise<ReadonlyMap<number, string>>;

/** What the plugins draw inside these devices. The first plugin to draw a device has it. */
export async function rackInsetsOf(
  context: Context,
  deviceIds: readonly number[],
  view: InsetView,
): Promise<Map<number, string>> {
  const insets = new Map<number, string>();
  for (const { rackInsets } of context.runtime.subgraphs.flatMap(({ plugins = [] }) => plugins)) {
    const left = deviceIds.filter((id) => !insets.has(id));
    if (!rackInsets || left.length === 0) continue;
    for (const [id, svg] of await rackInsets(context, left, view)) insets.set(id, svg);
  }
  return insets;
}

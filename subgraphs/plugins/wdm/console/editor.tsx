import { Failure, Loaded, mutate, type ObjectProps, refresh, useAction } from '@console';
import { useHotkeys, useWindowEvent } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { nanometres, useChannels, useNode } from './channels.tsx';
import { debug, useDebug } from './debug.ts';
import { Badge } from './parts/badge.tsx';
import { Workbench } from './parts/workbench.tsx';
import type { Channel, Mapping, NodeData, Side } from './types.ts';

const APPLY = `mutation ($id: ID!, $since: DateTime!, $mapping: JSON!) {
  result: wdm_node_apply_mapping(id: $id, last_updated: $since, mapping: $mapping) { added removed changed } }`;

interface History {
  readonly steps: readonly Mapping[];
  readonly at: number;
  /** The node's `last_updated` at the first edit. */
  readonly since?: string;
}

const UNTOUCHED: History = { steps: [{}], at: 0 };
const storedPorts = ({ mux, demux }: Channel): Mapping[string] => ({
  mux: mux?.id ?? null,
  demux: demux?.id ?? null,
});

function Mappings({ node }: { node: NodeData }): ReactNode {
  const [history, setHistory] = useState(UNTOUCHED);
  const [message, setMessage] = useState<{ text: string }>();
  const { busy, error, run } = useAction();
  const { shown, choose, filters, legend, frame } = useChannels(node);
  const { steps, at, since = node.last_updated } = history;
  const sides: Side[] =
    node.device?.device_type?.wdm_profile?.fiber_type === 'single_fiber'
      ? ['mux']
      : ['mux', 'demux'];
  const portsOf = (channel: Channel): Mapping[string] =>
    steps[at]![channel.id] ?? storedPorts(channel);
  const edited = node.channels.filter((one) =>
    sides.some((side) => portsOf(one)[side] !== storedPorts(one)[side]),
  );
  const used = new Set(node.channels.flatMap((one) => Object.values(portsOf(one))));

  const edit = (channel: Channel, side: Side, port: string): void => {
    const next = { ...steps[at], [channel.id]: { ...portsOf(channel), [side]: port || null } };
    setHistory({ steps: [...steps.slice(0, at + 1), next], at: at + 1, since });
  };
  const travel = (by: number): void =>
    void (steps[at + by] && setHistory({ ...history, at: at + by }));
  const discard = (): void =>
    run(() => {
      setHistory(UNTOUCHED);
      return Promise.resolve(refresh());
    });
  const save = async (): Promise<void> => {
    // Only what differs is sent, so a port that the user cannot see is never lost.
    const differences = (one: Channel): object =>
      Object.fromEntries(
        sides
          .filter((side) => portsOf(one)[side] !== storedPorts(one)[side])
          .map((side) => [side, portsOf(one)[side]]),
      );
    const variables = {
      id: node.id,
      since,
      mapping: Object.fromEntries(edited.map((one) => [one.id, differences(one)])),
    };
    debug('request', variables);
    const { result } = await mutate<{ result: Record<string, number> }>(APPLY, variables);
    setHistory(UNTOUCHED);
    setMessage({
      text: `Saved: ${result.added} added, ${result.changed} changed, ${result.removed} removed`,
    });
  };
  useHotkeys(
    [
      ['mod+Z', () => travel(-1)],
      ['mod+shift+Z', () => travel(1)],
    ],
    ['INPUT'],
  );
  useWindowEvent('beforeunload', (event) => edited.length > 0 && event.preventDefault());
  useDebug('edits', steps[at]);
  useDebug('error', error?.message);

  if (shown.some((one) => edited.includes(one)))
    legend.push({ section: 'Structure', label: 'Not saved', tone: 'pending', mark: 'box' });
  if (shown.some((one) => one.status !== 'available'))
    legend.push({ section: 'Interaction', label: 'Only available channels can be remapped' });
  const actions = (
    <div className="wdm-pills">
      <button type="button" disabled={at === 0} onClick={() => travel(-1)}>
        Undo
      </button>
      <button type="button" disabled={at === steps.length - 1} onClick={() => travel(1)}>
        Redo
      </button>
      <button type="button" disabled={steps.length === 1} onClick={discard}>
        Discard
      </button>
      <button
        type="button"
        data-primary
        disabled={busy || edited.length === 0}
        onClick={() => run(save)}
      >
        Save
      </button>
    </div>
  );
  return (
    <Workbench {...frame} groups={[actions, filters]} legend={legend} message={message}>
      <Failure error={error} />
      <table className="wdm-editor">
        <thead>
          <tr>
            {['Channel', 'Wavelength', 'Status', 'Mux port', 'Demux port']
              .slice(0, 3 + sides.length)
              .map((name) => (
                <th key={name}>{name}</th>
              ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((channel) => (
            <tr key={channel.id} data-changed={edited.includes(channel) || undefined}>
              <th scope="row">
                <button type="button" onClick={() => choose(channel.id)}>
                  {channel.label}
                </button>
              </th>
              <td>{nanometres(channel.wavelength_nm)}</td>
              <td>
                <Badge status={channel.status} />
              </td>
              {sides.map((side) => (
                <td key={side}>
                  <select
                    aria-label={`${channel.label} ${side} port`}
                    disabled={channel.status !== 'available'}
                    value={portsOf(channel)[side] ?? ''}
                    onChange={(event) => edit(channel, side, event.currentTarget.value)}
                  >
                    <option value="">None</option>
                    {node.device?.frontports.map(({ id, display }) => (
                      <option
                        key={id}
                        value={id}
                        disabled={used.has(id) && id !== portsOf(channel)[side]}
                      >
                        {display}
                      </option>
                    ))}
                  </select>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Workbench>
  );
}

export default function Editor({ object }: ObjectProps): ReactNode {
  return <Loaded from={useNode(object.id)}>{({ node }) => <Mappings node={node} />}</Loaded>;
}

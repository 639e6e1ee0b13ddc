import { capitalised, type Data, pathOf } from '@console';
import { type ReactNode, useState } from 'react';
import { useDebug, useLoggedData } from './debug.ts';
import './drawings.css';
import { toneOf } from './parts/badge.tsx';
import { Pills } from './parts/pills.tsx';
import type { ToolbarProps } from './parts/toolbar.tsx';
import type { Count, Details, LegendEntry } from './parts/types.ts';
import type { Channel, Named, NodeData } from './types.ts';

const STATUSES = ['active', 'reserved', 'available'];

export const nanometres = (value: number | string | null): string =>
  `${Number(value).toFixed(2)} nm`;

export function useNode(id: string): Data<{ node: NodeData }> {
  return useLoggedData(
    `query ($id: ID!) { node: wdm_node(id: $id) { id grid last_updated
      channels { id label grid_position wavelength_nm status mux: mux_front_port { id display } demux: demux_front_port { id display } }
      device { id frontports { id display } device_type { id wdm_profile { id fiber_type } } } } }`,
    id,
  );
}

function detailsOf({
  id,
  label,
  grid_position,
  wavelength_nm,
  status,
  mux,
  demux,
}: Channel): Details {
  const port = (one: Named | null): object =>
    one ? { text: one.display, href: pathOf('dcim.frontport', one.id) } : {};
  const href = pathOf('wdm.wdmchannel', id);
  const rows = [
    { label: 'Channel', text: label, href },
    { label: 'Status', status },
    { label: 'Position', text: String(grid_position) },
    { label: 'Wavelength', text: nanometres(wavelength_nm) },
    { label: 'Path', text: 'Trace', href: `${href}trace/` },
  ];
  const ports = [
    { label: 'Mux', ...port(mux) },
    { label: 'Demux', ...port(demux) },
  ];
  return {
    title: label,
    cards: [
      { title: 'Wavelength', rows },
      { title: 'Client ports', rows: ports },
    ],
  };
}

interface ChannelView {
  readonly shown: readonly Channel[];
  readonly chosen?: string;
  readonly choose: (id: string) => void;
  readonly filters: ReactNode;
  readonly legend: LegendEntry[];
  /** For the workbench. */
  readonly frame: Pick<ToolbarProps, 'search'> & {
    counts: Count[];
    details?: Details;
    onClose: () => void;
  };
}

/** The filters, search and selection over a node's channels. */
export function useChannels({ channels, grid, id }: NodeData): ChannelView {
  const [statuses, setStatuses] = useState(STATUSES);
  const [term, setTerm] = useState('');
  const [chosen, choose] = useState<string>();
  useDebug('configuration', { node: id, grid });
  useDebug('state', { statuses, term, chosen });
  const matches = ({ label, wavelength_nm, mux, demux }: Channel): boolean =>
    [label, nanometres(wavelength_nm), mux?.display, demux?.display]
      .join(' ')
      .toLowerCase()
      .includes(term.toLowerCase());
  const shown = channels.filter((one) => statuses.includes(one.status) && matches(one));
  const selected = shown.find((one) => one.id === chosen);
  const toggle = (status: string): void =>
    setStatuses(
      statuses.includes(status) ? statuses.filter((one) => one !== status) : [...statuses, status],
    );
  const counts = STATUSES.map((status) => ({
    label: capitalised(status),
    value: channels.filter((one) => one.status === status).length,
  }));
  return {
    shown,
    chosen,
    choose,
    filters: (
      <Pills
        label="Status"
        pills={STATUSES.map((value) => ({ value, label: capitalised(value) }))}
        pressed={statuses}
        onPress={toggle}
      />
    ),
    legend: STATUSES.filter((status) => shown.some((one) => one.status === status)).map(
      (status) => ({
        section: 'Status',
        label: capitalised(status),
        tone: toneOf(status),
        mark: 'dot',
      }),
    ),
    frame: {
      search: { value: term, onChange: setTerm },
      counts: [{ label: 'Channels', value: channels.length, essential: true }, ...counts],
      details: selected && detailsOf(selected),
      onClose: () => choose(undefined),
    },
  };
}

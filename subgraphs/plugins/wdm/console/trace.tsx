import { capitalised, Empty, Loaded, type ObjectProps } from '@console';
import { type PointerEvent, type ReactNode, useState } from 'react';
import type { Stitch, Trace, TraceItem } from '../types.ts';
import { nanometres } from './channels.tsx';
import { useDebug, useLoggedData } from './debug.ts';
import { isCable, itemsOf, keyOf, laneOf, statusOf } from './lane-layout.ts';
import { Lane } from './lane.tsx';
import { toneOf } from './parts/badge.tsx';
import type { Details, LegendEntry } from './parts/types.ts';
import { Workbench } from './parts/workbench.tsx';

const [HEAD, PITCH] = [26, 108];
const HOME = { x: 1, y: 0, zoom: 1 };

const passes = (path: Trace, key: string | undefined): boolean =>
  !!key && itemsOf(path).some((item) => keyOf(item) === key);

function detailsOf(item: TraceItem, paths: readonly Trace[]): Details {
  const { name, url, parent, status } = item;
  const rows = [
    { label: 'Name', text: name, href: url },
    isCable(item) ? { label: 'Status', status } : { label: 'Part of', text: parent },
  ];
  const through = paths
    .filter((path) => passes(path, keyOf(item)))
    .map((path) => ({ label: path.label, status: statusOf(path) }));
  return {
    title: name,
    cards: [
      { title: isCable(item) ? 'Cable' : 'Port', rows },
      { title: 'Paths through it', rows: through },
    ],
  };
}

function legendOf(paths: readonly Trace[], upright: boolean): LegendEntry[] {
  const dashed = new Set(
    paths
      .flatMap(itemsOf)
      .filter(isCable)
      .map(({ status = 'connected' }) => status !== 'connected'),
  );
  return [
    ...[...new Set(paths.map(statusOf))].map((status): LegendEntry => ({
      section: 'Status',
      label: capitalised(status),
      tone: toneOf(status),
      mark: 'dot',
    })),
    { section: 'Structure', label: 'Device', mark: 'box' },
    ...[...dashed].map((is): LegendEntry => ({
      section: 'Structure',
      label: is ? 'Cable, not connected' : 'Cable',
      mark: is ? 'dashes' : 'line',
    })),
    { section: 'Interaction', label: 'Click a port or cable for details' },
    ...(upright
      ? []
      : [
          {
            section: 'Interaction',
            label: 'Hover over a port for its paths; drag to pan',
          } as const,
        ]),
  ];
}

function Paths({ paths, upright }: { paths: readonly Trace[]; upright: boolean }): ReactNode {
  const [view, setView] = useState(HOME);
  const [pointed, point] = useState<string>();
  const [chosen, choose] = useState<TraceItem>();
  useDebug('state', { view, chosen });
  const lanes = paths.map((path) => laneOf(path, upright));
  const zoom = (by: number): void =>
    setView({ ...view, zoom: Math.min(3, Math.max(0.25, view.zoom * by)) });
  const pan = ({ buttons, movementX, movementY }: PointerEvent): void => {
    if (buttons === 1 && !upright)
      setView((now) => ({ ...now, x: now.x + movementX, y: now.y + movementY }));
  };
  const controls = (
    <div className="wdm-pills">
      <button type="button" onClick={() => zoom(1.25)}>
        Zoom in
      </button>
      <button type="button" onClick={() => zoom(0.8)}>
        Zoom out
      </button>
      <button type="button" onClick={() => setView(HOME)}>
        Reset
      </button>
    </div>
  );
  const cables = new Set(
    paths
      .flatMap(itemsOf)
      .filter(isCable)
      .map((item) => keyOf(item) ?? item),
  );
  const counts = [
    { label: 'Paths', value: paths.length, essential: true },
    { label: 'Cables', value: cables.size },
  ];
  const height = (upright ? HEAD + lanes[0]!.length + 2 : paths.length * PITCH) * view.zoom;
  return (
    <Workbench
      groups={[controls]}
      legend={legendOf(paths, upright)}
      counts={counts}
      details={chosen && detailsOf(chosen, paths)}
      onClose={() => choose(undefined)}
    >
      <svg
        className="wdm-drawing"
        width={upright ? 340 * view.zoom : '100%'}
        height={height}
        role="group"
        aria-label="Trace"
        data-pan={!upright || undefined}
        onPointerMove={pan}
      >
        <g transform={`translate(${view.x} ${view.y}) scale(${view.zoom})`}>
          {paths.map((path, at) => (
            <g
              key={at}
              transform={`translate(0 ${at * PITCH})`}
              data-path={path.wavelength_path_id}
              data-lit={passes(path, pointed) || undefined}
              data-tone={toneOf(statusOf(path))}
            >
              <circle className="dot" cx={5} cy={11} r={4} aria-hidden />
              <text className="start" x={16} y={11}>
                <tspan className="name">{path.label}</tspan> · {nanometres(path.wavelength_nm)} ·{' '}
                {statusOf(path)}
              </text>
              <g transform={`translate(0 ${HEAD})`}>
                <Lane lane={lanes[at]!} upright={upright} onPoint={point} onChoose={choose} />
              </g>
            </g>
          ))}
        </g>
      </svg>
    </Workbench>
  );
}

/** A channel's path downwards, or all of a circuit's from left to right. */
export default function TraceTab({ object, type }: ObjectProps): ReactNode {
  const upright = type.key === 'wdm.wdmchannel';
  const field = upright ? 'wdm_channel_trace' : 'wdm_circuit_stitch';
  const answer = useLoggedData<{ found: Trace | Stitch }>(
    `query ($id: ID!) { found: ${field}(id: $id) }`,
    object.id,
  );
  return (
    <Loaded from={answer}>
      {({ found }) => {
        const paths =
          'paths' in found ? found.paths : [found].filter((one) => one.wavelength_path_id);
        return paths.length > 0 ? (
          <Paths paths={paths} upright={upright} />
        ) : (
          <Empty title="It has no wavelength path" />
        );
      }}
    </Loaded>
  );
}

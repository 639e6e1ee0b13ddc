import {
  fieldOf,
  findType,
  Loaded,
  type Named,
  ObjectLink,
  type ObjectProps,
  tinted,
  useData,
  useType,
} from '@console';
import { Fragment, type ReactNode } from 'react';
import './cabling.css';
import { ENDPOINTS, PORTS } from './port-types.ts';

interface Holder extends Named {
  readonly role?: Named | null;
  readonly kind?: Named | null;
  readonly place?: Named | null;
}

interface Step extends Named {
  readonly holder?: Holder | null;
  readonly cable_type?: string | null;
  readonly status?: string;
  readonly length?: string | null;
  readonly length_unit?: string | null;
}

interface Segment {
  readonly near: Step[];
  readonly links: Step[];
  readonly far: Step[];
}

const NAME = '__typename id display';
const HOLDERS: Readonly<Record<string, string>> = {
  'dcim.powerfeed': `holder: power_panel { ${NAME} place: site { ${NAME} } }`,
  'circuits.circuittermination': `holder: circuit { ${NAME} kind: provider { ${NAME} } }`,
};
const ON_DEVICE = `holder: device { ${NAME} role { id color } kind: device_type { ${NAME} } place: rack { ${NAME} } }`;
const LANDINGS = [
  'circuits.providernetwork',
  'dcim.site',
  'dcim.location',
  'dcim.region',
  'dcim.sitegroup',
];

function stepSelection(): string {
  const on = (key: string, more = ''): string =>
    `... on ${findType(key)!.graphql_type} { id display ${more} }`;
  return `{ __typename ${PORTS.map((key) => on(key, HOLDERS[key] ?? ON_DEVICE)).join(' ')} ${LANDINGS.map((key) => on(key)).join(' ')}
    ${on('dcim.cable', 'cable_type: type status color length length_unit')} ${on('wireless.wirelesslink', 'status')} }`;
}

function Ports({ ports }: { ports?: Step[] }): ReactNode {
  const held = ports?.filter((port) => 'holder' in port);
  return (
    !!held?.length && (
      <div className="trace-ports">
        {held.map((port) => (
          <span key={port.id}>
            <ObjectLink object={port} />
          </span>
        ))}
      </div>
    )
  );
}

/** A device or the like, with the ports by which the path enters and leaves it. */
function Box({ entering, leaving }: { entering?: Step[]; leaving?: Step[] }): ReactNode {
  const ports = [...(entering ?? []), ...(leaving ?? [])];
  const holders = ports.map((port): Holder | null | undefined =>
    'holder' in port ? port.holder : port,
  );
  const distinct = [...new Map(holders.map((holder) => [holder?.id, holder])).values()];
  return (
    <div className="trace-box" style={tinted(distinct[0]?.role?.color)}>
      <Ports ports={entering} />
      <div className="trace-holder">
        {(distinct.length > 0 ? distinct : [null]).map((holder) => (
          <div key={holder?.id ?? ''}>
            <ObjectLink object={holder} />
            <span className="muted">
              {[holder?.kind?.display, holder?.place?.display].filter(Boolean).join(' · ')}
            </span>
          </div>
        ))}
      </div>
      <Ports ports={leaving} />
    </div>
  );
}

function Wire({ links }: { links: Step[] }): ReactNode {
  const [first] = links;
  const cable = useType('dcim.cable').data;
  const labelOf = (name: string, given?: string | null): string | null | undefined =>
    (cable && fieldOf(cable, name)?.choices?.find(({ value }) => value === given)?.label) ?? given;
  const facts = [
    labelOf('type', first?.cable_type),
    first?.length && `${Number(first.length)} ${first.length_unit}`,
    first?.status !== 'connected' && labelOf('status', first?.status),
  ];
  return (
    <div className="trace-link">
      <span className="items">
        {!first && <ObjectLink hidden />}
        {links.map((link) => (
          <span key={link.id}>
            <ObjectLink object={link}>{link.display.replace(/^#/, 'Cable #')}</ObjectLink>
          </span>
        ))}
      </span>
      <span
        className="trace-wire"
        style={tinted(first?.color)}
        data-broken={first?.status !== 'connected' || !('color' in first) || undefined}
      />
      <div className="muted">{facts.map((fact) => fact && <div key={fact}>{fact}</div>)}</div>
    </div>
  );
}

function Path({ segments }: { segments: Segment[] }): ReactNode {
  const last = segments.at(-1)!;
  const leads = ({ links, far }: Segment): boolean => links.length + far.length > 0;
  return (
    <div className="trace">
      {segments.map((segment, place) => (
        <Fragment key={place}>
          <Box entering={segments[place - 1]?.far} leaving={segment.near} />
          {(leads(segment) || segment !== last) && <Wire links={segment.links} />}
        </Fragment>
      ))}
      {last.far.length > 0 ? (
        <Box entering={last.far} />
      ) : (
        <p className="muted trace-end">The path ends here, or goes on where you may not see.</p>
      )}
    </div>
  );
}

function segmentsOf(path: Step[][]): Segment[] {
  return Array.from({ length: Math.ceil(path.length / 3) }, (_, place) => {
    const [near = [], links = [], far = []] = path.slice(place * 3);
    return { near, links, far };
  });
}

const nameOf = (path: Step[][]): string =>
  path
    .flat()
    .map(({ __typename, id }) => `${__typename}${id}`)
    .sort()
    .join();

/** The path from an endpoint, or each path through a panel's port or a cable. */
export function PathDrawing({ type, object, limit }: ObjectProps & { limit?: number }): ReactNode {
  const step = stepSelection();
  const root = ENDPOINTS.includes(type.key)
    ? `segments: cable_trace(type: $type, id: $id) { near ${step} links ${step} far ${step} }`
    : `paths: cable_paths(type: $type, id: $id) { path ${step} }`;
  const answer = useData<{ segments?: Segment[]; paths?: { path: Step[][] }[] }>(
    `query ($type: String!, $id: ID!) { ${root} }`,
    { type: type.key, id: object.id },
  );
  return (
    <Loaded from={answer}>
      {({ segments, paths = [] }) => {
        // A path is stored once from each of its ends.
        const distinct = [
          ...new Map(paths.map(({ path }) => [nameOf(path), segmentsOf(path)])).values(),
        ];
        const drawn = (segments ? [segments] : distinct).filter((path) => path.length > 0);
        if (drawn.length === 0)
          return (
            <p className="muted">
              {object.mark_connected
                ? 'It is marked as connected.'
                : segments
                  ? 'Nothing is connected.'
                  : 'No path from an endpoint runs through it.'}
            </p>
          );
        return (
          <div className="paths">
            {drawn.slice(0, limit).map((path, place) => (
              <Path key={place} segments={path} />
            ))}
            {drawn.length > (limit ?? Infinity) && (
              <p className="muted">The Trace tab has all {drawn.length} paths.</p>
            )}
          </div>
        );
      }}
    </Loaded>
  );
}

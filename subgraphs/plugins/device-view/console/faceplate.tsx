import { inkOn, Link } from '@console';
import { type CSSProperties, type ReactNode, useId } from 'react';
import { boxOf, sizeOf } from '../layout/geometry.ts';
import type { DrawnCell, Faceplate, PortState } from '../types.ts';

export const STATES: Readonly<Record<PortState, string>> = {
  connected: 'Connected',
  partial: 'Path incomplete',
  free: 'No cable',
  disabled: 'Disabled',
};

interface Props {
  readonly plate: Faceplate;
  readonly cables: boolean;
}

const isDrawn = ({ kind }: DrawnCell): boolean => kind === 'port' || kind === 'label';
const textOf = ({ label, key = '', kind }: DrawnCell): string =>
  label ?? (kind === 'port' ? (/\d+$/.exec(key)?.[0] ?? key.slice(0, 2)) : '');
const hoverOf = ({ port, key }: DrawnCell): string | undefined =>
  port ? [port.name, ...port.peers].join('\n') : key;

/** A cell in either mode: a link if it has a port. */
function Socket({
  cell,
  cables,
  as: Inert,
  style,
  children,
}: {
  cell: DrawnCell;
  cables: boolean;
  as: 'g' | 'span';
  style?: CSSProperties;
  children: ReactNode;
}): ReactNode {
  const { port, kind, key, classes = [] } = cell;
  const color = cables ? port?.cableColor : undefined;
  const shared = {
    className: [`dv-${kind}`, ...classes].join(' '),
    style: { ...style, ...(color && { '--fill': `#${color}`, '--text': inkOn(color) }) },
    title: Inert === 'span' ? hoverOf(cell) : undefined,
    'data-stylename': kind === 'port' ? key : undefined,
    'data-state': cables && port ? 'free' : port?.state,
    'data-striped': color === '' || undefined,
  };
  if (!port) return <Inert {...shared}>{children}</Inert>;
  return (
    <Link
      {...shared}
      href={port.href}
      aria-label={`${textOf(cell)}: ${port.name}, ${STATES[port.state]}`}
    >
      {children}
    </Link>
  );
}

export function HtmlFaceplate({ plate, cables }: Props): ReactNode {
  const { columns, rows, cellSize, background, cells } = plate;
  const style = {
    gridTemplateColumns: `repeat(${columns}, ${cellSize ? `${cellSize}px` : 'minmax(16px, 1fr)'})`,
    gridTemplateRows: `repeat(${rows}, ${cellSize || 32}px)`,
    width: cellSize ? 'max-content' : undefined,
    backgroundColor: background,
  };
  return (
    <div className="dv-grid" style={style}>
      {cells.map((cell, at) => (
        <Socket
          key={at}
          as="span"
          cell={cell}
          cables={cables}
          style={{ gridArea: `${cell.row} / ${cell.col} / span ${cell.rows} / span ${cell.cols}` }}
        >
          {textOf(cell)}
        </Socket>
      ))}
    </div>
  );
}

/** A socket's outline, with the notch for a plug's latch at the top or the bottom. */
function outline({ x, y, width, height }: ReturnType<typeof boxOf>, up: boolean): string {
  const [step, depth] = [width * 0.28, Math.min(width, height) * 0.14 * (up ? -1 : 1)];
  const [base, shoulder] = up ? [y + height, y - depth] : [y, y + height - depth];
  return `M${x} ${base}V${shoulder}h${step}v${depth}h${width - 2 * step}v${-depth}h${step}V${base}z`;
}

export function SvgFaceplate({ plate, cables }: Props): ReactNode {
  const stripes = useId();
  const { width, height } = sizeOf(plate);
  const style = { '--stripes': `url(#${stripes})`, width: plate.cellSize ? undefined : '100%' };
  return (
    <svg
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      style={style}
      role="group"
    >
      <pattern
        id={stripes}
        width={6}
        height={6}
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <rect width={6} height={6} fill="var(--surface)" />
        <rect width={3} height={6} fill="var(--idle)" />
      </pattern>
      <rect
        className="dv-chassis"
        x={0.5}
        y={0.5}
        width={width - 1}
        height={height - 1}
        rx={4}
        style={{ fill: plate.background }}
      />
      {plate.cells.filter(isDrawn).map((cell, at) => {
        const box = boxOf(plate, cell);
        return (
          <Socket key={at} as="g" cell={cell} cables={cables}>
            <title>{hoverOf(cell)}</title>
            <rect {...box} fill="transparent" />
            {cell.kind === 'port' && <path d={outline(box, cell.row % 2 === 1)} />}
            <text x={box.x + box.width / 2} y={box.y + box.height / 2}>
              {textOf(cell)}
            </text>
            {!cables && cell.port?.state === 'partial' && (
              <circle cx={box.x + box.width - 4} cy={box.y + box.height * 0.14 + 3} r={2} />
            )}
          </Socket>
        );
      })}
    </svg>
  );
}

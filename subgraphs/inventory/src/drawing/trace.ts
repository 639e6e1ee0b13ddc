import {
  type Context,
  element,
  fitted,
  groupBy,
  inkOn,
  type Markup,
  svgDocument,
} from '@plinth/kit';
import { modelOf } from '@plinth/schema';
import { circuit, device, deviceRole, powerPanel } from '@plinth/schema/models';
import { idsByType, nodeOf, type PathNode, typeOfNode } from '../cabling/nodes.ts';
import type { Segment } from '../cabling/segments.ts';
import { type Drawn, drawable, RESTRICTED } from './objects.ts';

const WIDTH = 420;
const MARGIN = 10;
const INNER = WIDTH - 2 * MARGIN;
const [HOLDER, PORT, LINK] = [38, 24, 72];

const STYLE = `
  .box { fill: var(--surface); stroke: var(--strong); stroke-width: 0.75 } .middle { text-anchor: middle }
  .holder { font-weight: 600; font-size: 13px } .note { font-size: 11px; fill: var(--muted) }
  .sheath { stroke: var(--strong); stroke-width: 6 } .core { stroke-width: 4 } .unplugged { stroke-dasharray: 7 5 }`;

/** The visible objects of a trace, with the device, circuit or panel that each port is on. */
interface Scene {
  readonly objects: Map<PathNode, Drawn>;
  readonly holders: Map<PathNode, Drawn & { color?: string }>;
}

async function sceneOf(context: Context, nodes: readonly PathNode[]): Promise<Scene> {
  const scene: Scene = { objects: new Map(), holders: new Map() };
  for (const [type, ids] of idsByType(nodes))
    for (const one of (await drawable(context, modelOf(type), ids)).values())
      scene.objects.set(nodeOf(type, one.row.id), one);
  for (const [model, column] of [
    [device, 'device_id'],
    [circuit, 'circuit_id'],
    [powerPanel, 'power_panel_id'],
  ] as const) {
    const holders = await drawable(
      context,
      modelOf(model.key),
      [...scene.objects.values()].map(({ row }) => row[column]),
    );
    const roles = await drawable(
      context,
      deviceRole,
      [...holders.values()].map(({ row }) => row.role_id),
    );
    for (const [node, { row }] of scene.objects) {
      const holder = holders.get(row[column]);
      if (holder)
        scene.holders.set(node, { ...holder, color: roles.get(holder.row.role_id)?.row.color });
    }
  }
  return scene;
}

/** Draws from the top down. */
class Column {
  readonly shapes: Markup[] = [];
  y = MARGIN;

  constructor(private readonly scene: Scene) {}

  private row(
    cells: readonly ((Drawn & { color?: string }) | undefined)[],
    height: number,
    kind: string,
    inset: number,
  ): void {
    const width = (INNER - 2 * inset) / cells.length;
    for (const [index, cell] of cells.entries()) {
      const x = MARGIN + inset + index * width;
      const { color, href, display = RESTRICTED } = cell ?? {};
      this.shapes.push(
        element(
          href ? 'a' : 'g',
          { href, target: href && '_top' },
          element('title', {}, display),
          element('rect', {
            class: 'box',
            x,
            y: this.y,
            width,
            height,
            rx: 4,
            style: color ? `fill: #${color}` : undefined,
          }),
          element(
            'text',
            {
              class: `middle ${kind}`,
              x: x + width / 2,
              y: this.y + height / 2,
              style: color ? `fill: ${inkOn(color)}` : undefined,
            },
            fitted(display, width - 8, 13),
          ),
        ),
      );
    }
    if (cells.length > 0) this.y += height;
  }

  ports(nodes: readonly PathNode[]): void {
    this.row(
      nodes.map((node) => this.scene.objects.get(node)),
      PORT,
      'port',
      nodes.length > 2 ? 0 : 60,
    );
  }

  holders(nodes: readonly PathNode[]): void {
    const holders = groupBy(
      nodes.flatMap((node) => this.scene.holders.get(node) ?? []),
      ({ href }) => href,
    );
    this.row(
      [...holders.values()].map(([holder]) => holder),
      HOLDER,
      'holder',
      0,
    );
  }

  links(nodes: readonly PathNode[]): void {
    const [top, share] = [this.y, INNER / (nodes.length + 1)];
    for (const [index, node] of nodes.entries()) {
      const { row, href, display = RESTRICTED } = this.scene.objects.get(node) ?? {};
      const x = MARGIN + share * (index + 1);
      const line = { x1: x, x2: x, y1: top, y2: top + LINK };
      const broken =
        (row && row.status !== 'connected') || typeOfNode(node) !== 'dcim.cable'
          ? ' unplugged'
          : '';
      const facts = [
        row?.type,
        row?.length && `${row.length as number} ${row.length_unit as string}`,
        row?.status,
      ];
      this.shapes.push(
        element(
          href ? 'a' : 'g',
          { href, target: href && '_top' },
          element('line', { ...line, class: `sheath${broken}` }),
          element('line', {
            ...line,
            class: `core${broken}`,
            stroke: `#${(row?.color as string) || '9e9e9e'}`,
          }),
          element('text', { x: x + 12, y: top + LINK / 2 - 8 }, fitted(display, share - 16, 12)),
          element(
            'text',
            { class: 'note', x: x + 12, y: top + LINK / 2 + 8 },
            fitted(facts.filter(Boolean).join(' · '), share - 16, 11),
          ),
        ),
      );
    }
    this.y += LINK;
  }

  /** Where a circuit lands, no cable leads. */
  gap(): void {
    this.shapes.push(
      element('line', {
        x1: WIDTH / 2,
        x2: WIDTH / 2,
        y1: this.y,
        y2: (this.y += PORT),
        stroke: 'var(--muted)',
        class: 'unplugged',
      }),
    );
  }

  note(text: string): void {
    this.shapes.push(
      element('text', { class: 'middle note', x: WIDTH / 2, y: (this.y += 16) }, text),
    );
    this.y += 6;
  }
}

export async function drawTrace(context: Context, segments: readonly Segment[]): Promise<string> {
  const column = new Column(
    await sceneOf(
      context,
      segments.flatMap(({ near, links, far }) => [...near, ...links, ...far]),
    ),
  );
  for (const { near, links, far } of segments) {
    column.holders(near);
    column.ports(near);
    if (links.length > 0) column.links(links);
    else if (far.length > 0) column.gap();
    column.ports(far);
  }
  const last = segments.at(-1);
  column.holders(last?.far ?? []);
  if (!last?.far.length)
    column.note(last ? 'The path ends here, at no endpoint.' : 'Nothing is connected.');
  return svgDocument(
    { width: WIDTH, height: column.y + MARGIN, title: 'Cable trace', style: STYLE },
    ...column.shapes,
  );
}

import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { can, capitalised, findType, pathOf } from '../catalog/catalog.ts';
import { meaningfulFields } from '../catalog/details.ts';
import { isEmpty } from '../catalog/selection.ts';
import type { Field, TypeDetails } from '../catalog/types.ts';
import type { ObjectProps } from '../extension/feature.ts';
import { Slots, slotsFor } from '../extension/registry.tsx';
import { Card } from '../ui/page.tsx';
import { BLOCK_KINDS, FieldValue } from '../values/field-value.tsx';
import { Attributes } from './attributes.tsx';
import { Count } from './tab-bar.tsx';
import type { DetailTab } from './tabs.ts';

const SHOWN_ELSEWHERE = ['id', 'status', 'created', 'last_updated'];

/** With fewer related lists than this, the row of tabs shows them all. */
const RELATED_FROM = 5;

/** What an object's page reads. Counts are left to its tabs, and credentials to their own pages. */
export function detailFields(type: TypeDetails): Field[] {
  const own = meaningfulFields(type).filter(
    ({ readable, confidential, counts, costly, kind, role, many }) =>
      readable &&
      !(confidential && role === 'computed') &&
      !counts &&
      (!costly || kind === 'percent') &&
      !(role === 'path' && many),
  );
  const single = type.ways_back.filter(
    ({ many, target }) => !many && can('view', target) && findType(target)?.console_path,
  );
  return [
    ...own,
    ...single.map(({ name, label, target }) => ({
      name,
      label,
      kind: 'object',
      targets: [target],
    })),
  ];
}

function Related({ base, tabs }: { base: string; tabs: readonly DetailTab[] }): ReactNode {
  return (
    <Card flush title="Related">
      <div className="related">
        {tabs.map(({ name, label, count }) => (
          <Link key={name} href={`${base}${name}/`}>
            {label}
            <Count count={count} />
          </Link>
        ))}
      </div>
    </Card>
  );
}

export function Overview({
  related,
  ...props
}: ObjectProps & { related: readonly DetailTab[] }): ReactNode {
  const { type, object } = props;
  const panels = slotsFor((feature) => feature.panels, type);
  const placed = (place: string): ReactNode => (
    <Slots slots={panels.filter((panel) => (panel.place ?? 'side') === place)} props={props} />
  );
  const taken = [...SHOWN_ELSEWHERE, ...panels.flatMap(({ shows }) => shows ?? [])];
  const fields = detailFields(type).filter(({ name }) => !taken.includes(name));
  const blocks = fields.filter(
    (field) => BLOCK_KINDS.includes(field.kind) && field.role !== 'custom',
  );
  const headingOf = (field: Field): string =>
    field.role === 'custom' ? (field.group ?? 'Custom fields') : capitalised(type.name);
  const lines = fields.filter((field) => !blocks.includes(field));
  const moments = type.fields.filter(
    (field) => ['created', 'last_updated'].includes(field.name) && !isEmpty(field, object),
  );
  return (
    <div className="stack">
      {placed('top')}
      <div className="columns">
        <div className="stack">
          {[...new Set(lines.map(headingOf))].map((heading) => (
            <Attributes
              key={heading}
              title={heading}
              type={type}
              object={object}
              fields={lines.filter((field) => headingOf(field) === heading)}
            />
          ))}
          {blocks
            .filter((field) => !isEmpty(field, object))
            .map((field) => (
              <Card key={field.name} title={field.label}>
                <FieldValue field={field} row={object} />
              </Card>
            ))}
          {placed('main')}
        </div>
        <div className="stack">
          {related.length >= RELATED_FROM && (
            <Related base={pathOf(type.key, object.id)} tabs={related} />
          )}
          {placed('side')}
        </div>
      </div>
      <p className="muted row footnote">
        <span className="mono">
          {type.key}:{object.id}
        </span>
        {moments.map((field) => (
          <span key={field.name}>
            {field.label} <FieldValue field={field} row={object} />
          </span>
        ))}
      </p>
    </div>
  );
}

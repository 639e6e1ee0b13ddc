import { type ReactNode, useState } from 'react';
import { can, capitalised } from '../catalog/catalog.ts';
import { meaningfulFields } from '../catalog/details.ts';
import { isEmpty, rawValue } from '../catalog/selection.ts';
import type { Field, Row, TypeDetails } from '../catalog/types.ts';
import type { ObjectProps } from '../extension/feature.ts';
import { Slots, slotsFor } from '../extension/registry.tsx';
import { Card, Facts } from '../ui/page.tsx';
import { BLOCK_KINDS, FieldValue } from '../values/field-value.tsx';

const IN_THE_FOOTER = ['id', 'created', 'last_updated'];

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
  const single = type.ways_back.filter(({ many, target }) => !many && can('view', target));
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

function Concealed({ children }: { children: ReactNode }): ReactNode {
  const [shown, show] = useState(false);
  return shown ? (
    children
  ) : (
    <button type="button" className="quiet" onClick={() => show(true)}>
      Show
    </button>
  );
}

function Attributes({
  title,
  fields,
  object,
}: {
  title: string;
  fields: Field[];
  object: Row;
}): ReactNode {
  const [everything, setEverything] = useState(false);
  const isUnset = (field: Field): boolean =>
    isEmpty(field, object) || (rawValue(field, object) === false && field.default === false);
  const unset = fields.filter(
    (field) => isUnset(field) && (field.role !== 'custom' || field.quiet),
  );
  const shown = fields.filter((field) => everything || !unset.includes(field));
  const valueOf = (field: Field): ReactNode => {
    const value = <FieldValue field={field} row={object} />;
    return field.confidential && !isUnset(field) ? <Concealed>{value}</Concealed> : value;
  };
  const toggle = unset.length > 0 && (
    <button type="button" className="quiet" onClick={() => setEverything(!everything)}>
      {everything ? 'Hide' : 'Show'} {unset.length} unset
    </button>
  );
  return (
    <Card flush title={title} actions={toggle}>
      <Facts facts={shown.map((field) => [field.label, valueOf(field)])} />
    </Card>
  );
}

export function Overview(props: ObjectProps): ReactNode {
  const { type, object } = props;
  const panels = slotsFor((feature) => feature.panels, type);
  const placed = (place: string): ReactNode => (
    <Slots slots={panels.filter((panel) => (panel.place ?? 'side') === place)} props={props} />
  );
  const taken = [...IN_THE_FOOTER, ...panels.flatMap(({ shows }) => shows ?? [])];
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
        <div className="stack">{placed('side')}</div>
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

import { Fragment, type ReactNode, useState } from 'react';
import { isEmpty, rawValue, referencesOf } from '../catalog/selection.ts';
import type { Field, Row, TypeDetails } from '../catalog/types.ts';
import { declaredSections } from '../forms/layout.ts';
import { Card, Facts } from '../ui/page.tsx';
import { FieldValue } from '../values/field-value.tsx';

/** Fewer lines than this are read faster without headings between them. */
const HEADINGS_FROM = 11;

interface AttributesProps {
  readonly title: string;
  readonly type: TypeDetails;
  readonly fields: readonly Field[];
  readonly object: Row;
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

/** What the page's title, a number's unit or another link says already. */
function isRepetition(field: Field, { fields, object }: AttributesProps): boolean {
  if (fields.some(({ unitField }) => unitField?.name === field.name)) return true;
  if (field.role === 'value') {
    const links = field.writable ? [] : fields.filter(({ kind }) => kind === 'object');
    const named = [object, ...links.flatMap((link) => referencesOf(link, object)[0]?.object ?? [])];
    return fields.length > 3 && named.some(({ display }) => display === object[field.name]);
  }
  if (
    field.kind !== 'object' ||
    field.writable ||
    field.role === 'custom' ||
    isEmpty(field, object)
  )
    return false;
  const targetsOf = (link: Field): string =>
    referencesOf(link, object)
      .map(({ type, id }) => `${type}:${id}`)
      .join();
  return fields.some(
    (other) =>
      other.writable &&
      other.kind === 'object' &&
      other.role !== 'custom' &&
      targetsOf(other) === targetsOf(field),
  );
}

export function Attributes(props: AttributesProps): ReactNode {
  const { title, type, object } = props;
  const [everything, setEverything] = useState(false);
  const { sections, sectionOf, placeOf } = declaredSections(type);
  const fields = props.fields.filter((field) => !isRepetition(field, props));
  const isUnset = (field: Field): boolean =>
    isEmpty(field, object) || (rawValue(field, object) === false && field.default === false);
  const unset = fields.filter(
    (field) => isUnset(field) && (field.role !== 'custom' || field.quiet),
  );
  const shown = fields
    .filter((field) => everything || !unset.includes(field))
    .sort((a, b) => placeOf(a) - placeOf(b));
  const headingOf = (field: Field): string => sectionOf(field)?.heading ?? title;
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
      {[...new Set([title, ...sections.map(({ heading }) => heading)])].map((heading) => {
        const some = shown.filter((field) => headingOf(field) === heading);
        return (
          some.length > 0 && (
            <Fragment key={heading}>
              {heading !== title && shown.length >= HEADINGS_FROM && (
                <h3 className="facts-heading">{heading}</h3>
              )}
              <Facts facts={some.map((field) => [field.label, valueOf(field)])} />
            </Fragment>
          )
        );
      })}
    </Card>
  );
}

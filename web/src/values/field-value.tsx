import { IconCheck, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { capitalised, findType } from '../catalog/catalog.ts';
import { itemsOf, referencesOf } from '../catalog/selection.ts';
import type { Field, Row } from '../catalog/types.ts';
import { ChoiceBadge, None, Time, tinted, UsageBar } from './badges.tsx';
import { ExternalLink, ObjectLink } from './links.tsx';
import { Markdown } from './markdown.tsx';
import { Picture } from './picture.tsx';
import { quantityText } from './quantities.ts';

const SHOWN_IN_A_CELL = 4;
const MONOSPACED = ['ip_address', 'ip_network', 'mac_address', 'wwn', 'uuid', 'slug'];

/** The kinds that need more room than a line. */
export const BLOCK_KINDS: readonly string[] = ['markdown', 'code', 'json', 'image'];

function block(field: Field, item: unknown, brief: boolean): ReactNode {
  if (field.kind === 'image') return <Picture url={String(item)} alt={field.label} />;
  const text = field.kind === 'json' ? JSON.stringify(item, null, brief ? 0 : 2) : String(item);
  if (brief) return text.slice(0, 200);
  return field.kind === 'markdown' ? (
    <Markdown text={text} />
  ) : (
    <pre className="code source" tabIndex={0}>
      {text}
    </pre>
  );
}

function plain(field: Field, item: unknown, row: Row): ReactNode {
  if (field.unit)
    return quantityText(
      Number(item),
      String(field.unitField ? (itemsOf(field.unitField, row)[0] ?? '') : field.unit),
    );
  const text = String(item);
  const choice = field.choices?.find(({ value }) => String(value) === text);
  if (choice) return <ChoiceBadge {...choice} />;
  switch (field.kind) {
    case 'boolean':
      return item ? (
        <IconCheck size={15} className="yes" role="img" aria-label="Yes" />
      ) : (
        <IconX size={14} className="no" role="img" aria-label="No" />
      );
    case 'percent':
      return <UsageBar percent={Number(item)} />;
    case 'datetime':
      return <Time value={text} />;
    case 'decimal':
      return String(Number(item));
    case 'color':
      return (
        <span className="badge mono" style={tinted(text)}>
          #{text}
        </span>
      );
    case 'url':
      return <ExternalLink href={text} />;
    case 'email':
      return <ExternalLink href={`mailto:${text}`}>{text}</ExternalLink>;
    case 'object_type':
      return capitalised(findType(text)?.name ?? text);
    default:
      return MONOSPACED.includes(field.kind) ? <span className="mono">{text}</span> : text;
  }
}

/** A field of a row that was read with `selectionOf`. `brief` fits it into a table's cell. */
export function FieldValue({
  field,
  row,
  brief = false,
}: {
  field: Field;
  row: Row;
  brief?: boolean;
}): ReactNode {
  if (field.cell) return <field.cell row={row} parts={field.parts ?? []} />;
  const items =
    field.kind === 'object'
      ? referencesOf(field, row).map((reference) => (
          <ObjectLink key={reference.id} {...reference} />
        ))
      : itemsOf(field, row).map((item) =>
          BLOCK_KINDS.includes(field.kind) ? block(field, item, brief) : plain(field, item, row),
        );
  if (items.length <= 1) return items[0] ?? <None />;
  const shown = brief ? items.slice(0, SHOWN_IN_A_CELL) : items;
  return (
    <span className="items">
      {shown.map((item, place) => (
        <span key={place}>{item}</span>
      ))}
      {items.length > shown.length && <span className="muted">+{items.length - shown.length}</span>}
    </span>
  );
}

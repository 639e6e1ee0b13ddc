import type { Kind } from '@plinth/schema';

const BY_NAME: Record<string, unknown[]> = {
  uuid: ['00000000-0000-4000-8000-000000000000'],
  object_type: ['dcim.site'],
  mac_address: ['02:00:00:00:00:01'],
  wwn: ['02:00:00:00:00:00:00:01'],
  ranges: [1],
  type_and_id: ['dcim.site:1'],
};

const BY_FAMILY: Partial<Record<Kind['family'], unknown[]>> = {
  boolean: [true, false],
  number: [1],
  date: ['2030-01-31'],
  datetime: ['2030-01-31T12:00:00Z'],
};

/** Values that a filter on this kind accepts. Texts include those that some filters treat apart. */
export function termsOf(kind: Kind): unknown[] {
  if (kind.item) return termsOf(kind.item);
  if (kind.choices) return kind.choices.options.map(({ value }) => value);
  return (
    BY_NAME[kind.name] ?? BY_FAMILY[kind.family] ?? ['1', 'text', '192.0.2.1', '2001:db8::/32']
  );
}

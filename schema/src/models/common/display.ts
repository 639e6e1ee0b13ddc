import { appLabel, type ChoiceSet, type Derivation } from '../../declare/index.ts';
import { findModel } from '../../registry/catalog.ts';

type Part = string | number | null | undefined;

/** `eth0 (Uplink)`, or `eth0` where there is nothing to add. */
export function qualified(text: string, note: Part): string {
  return note ? `${text} (${note})` : text;
}

/** The display of a type that shows one field, and another in brackets where it is set. */
export function withNote<const A extends string, const B extends string>(
  main: A,
  note: B,
): Derivation<Record<A | B, Part>, string> {
  return { uses: [main, note], value: (row) => qualified(String(row[main]), row[note]) };
}

/** The display of a type that is shown as the object that it links to. */
export function shownAs(link: string): Derivation<{ id: number }, string> {
  return { uses: [link], value: async ({ id }, read) => (await read(link)) ?? `#${id}` };
}

export function labelIn(set: ChoiceSet, value: string | null): string {
  return set.find(value ?? '')?.label ?? value ?? '';
}

/** `DCIM | site` for `dcim.site`. */
export function typeLabel(key: string): string {
  const [app = '', type] = key.split('.');
  return `${appLabel(app)} | ${findModel(key)?.name ?? type}`;
}

import { type Column, type Kind, type Model, modelsIn, objectTypesOf } from '@plinth/schema';
import { genericColumns } from '@plinth/schema';
import { SAMPLE_OVERRIDES } from './sample-overrides.ts';

export type Fields = Record<string, any>;
export type Create = (key: string, fields?: Fields) => Promise<Fields>;

let counter = 0;

/** A number that no other sample in this process has. */
export const nextNumber = () => ++counter;

const octets = (n: number) => `${(n >> 8) & 255}.${n & 255}`;
const hex = (n: number, bytes: number) =>
  n
    .toString(16)
    .padStart(bytes * 2, '0')
    .replace(/..(?!$)/g, '$&:');

/** Tried in turn until the kind accepts one, so a new kind or format rarely needs an entry. */
function candidates({ family, limits = {} }: Kind, name: string, n: number): unknown[] {
  const { min = 0, max = 10 ** ((limits.digits ?? 9) - (limits.places ?? 0)) - 1 } = limits;
  const least = Math.max(min, Math.min(1, max));
  if (family === 'number') return [least + (n % Math.max(1, Math.floor(max - least)))];
  if (family === 'boolean') return [true];
  if (family === 'network') return [`10.${octets(n)}.0/24`];
  if (family === 'json') return [{ sample: n }, [[1, 100]]];
  return [
    ...[
      `${name}-${n}`,
      `${name}_${n}`,
      `s${n}`,
      `user${n}@example.com`,
      `https://example.com/${n}`,
    ],
    ...[hex(n, 3).replaceAll(':', ''), hex(n, 6), hex(n, 8), 'UTC', '2030-01-31', '\\x00'],
    crypto.randomUUID(),
  ];
}

function likelyTarget(targets: Parameters<typeof modelsIn>[0]) {
  const keys = modelsIn(targets).map(({ key }) => key);
  return keys.includes('dcim.site') ? 'dcim.site' : keys[0]!;
}

/** A valid value of the kind, different at each call where the kind allows. */
export function sampleValue(kind: Kind, name = 'sample'): unknown {
  if (kind.item) return [sampleValue(kind.item, name)];
  const targets = objectTypesOf(kind);
  if (targets) return likelyTarget(targets);
  if (kind.choices) return kind.choices.options[0]!.value;
  const n = nextNumber();
  if (kind.name === 'ip_address') return `10.${octets(n)}.1/24`;
  for (const candidate of candidates(kind, name, n)) {
    try {
      kind.parse(candidate);
      return candidate;
    } catch {
      continue;
    }
  }
  throw new Error(`No sample fits ${name}. Add one to test/harness/sample-overrides.ts.`);
}

const needsValue = ({ required, default: initial }: Column) => required && initial === undefined;

/** The given fields, and whatever else a new object needs. Required links get new targets. */
export async function sampleInput(model: Model, given: Fields, create: Create): Promise<Fields> {
  const input: Fields = { ...given };
  const has = (name: string) => name in input || `${name}_id` in input;
  const idOf = async (key: string) => (await create(key)).id;
  const overrides = SAMPLE_OVERRIDES[model.key] ?? {};
  for (const [name, make] of Object.entries(overrides)) {
    if (has(name)) continue;
    const value = await make({ input, create, n: nextNumber() });
    if (value !== undefined) input[name] = value;
  }
  const wanted = [...model.fields].filter(
    ([name, field]) =>
      'required' in field &&
      field.required &&
      !field.readOnly &&
      !field.hidden &&
      !(name in overrides),
  );
  for (const [name, field] of wanted) {
    if (field.role !== 'generic') continue;
    const [type, id] = genericColumns(name, field);
    if (!(type in input)) input[type] = likelyTarget(field.to);
    if (!(id in input)) input[id] = await idOf(input[type]);
  }
  for (const [name, field] of wanted) {
    if (has(name)) continue;
    if (field.role === 'link') input[name] = await idOf(field.to);
    if (field.role === 'many') input[name] = [await idOf(field.to)];
    if (field.role === 'value' && needsValue(model.columns.get(name)!))
      input[name] = sampleValue(field.kind, name);
  }
  return input;
}

import { allModels, capitalised, type Field, labelOf, type Model } from '@plinth/schema';

const MILLIMETRES = /_mm$/;

/** What a number is measured in, as declared or as its name says. */
export function unitOf(name: string, field: Field): string | undefined {
  return field.unit ?? (MILLIMETRES.test(name) ? 'mm' : undefined);
}

function countedBy(name: string): Model | undefined {
  const stem = /^(\w+)_count$/.exec(name)?.[1]?.replaceAll('_', '');
  return stem ? allModels().find(({ key }) => key.endsWith(`.${stem}`)) : undefined;
}

const RESPELT: readonly (readonly [RegExp, string])[] = [
  [/^Is (?=\w)/, ''],
  [/\b(c)olor\b/i, '$1olour'],
  [/\b(u)tiliz/i, '$1tilis'],
  [/^Username$/, 'User name'],
  [/^Last login$/, 'Last sign-in'],
];

/** A label that was made from NetBox's name for a field, in the words of the rest of the console. */
export function respelt(label: string): string {
  return capitalised(RESPELT.reduce((text, [from, to]) => text.replace(from, to), label));
}

/** A count is headed by what it counts, since names such as `ipaddress_count` make poor words. */
export function headingOf(model: Model, name: string, field: Field): string {
  if (field.label) return field.label;
  const counted = countedBy(name);
  if (counted) return capitalised(counted.plural);
  return respelt(labelOf(model, name.replace(MILLIMETRES, ''))).replace(
    / [abxy]\b| ids$/,
    (part) => (part === ' ids' ? ' IDs' : part.toUpperCase()),
  );
}

/** A way back spells its target as the target does: `vminterfaces_as_tagged` has VM interfaces. */
export function headingOfWay(source: Model, name: string, target: Model): string {
  const label = labelOf(source, name);
  for (const words of [target.plural, target.name]) {
    const spelling = new RegExp(`\\b${words.replaceAll(/\W/g, '.?')}\\b`, 'i');
    if (spelling.test(label)) return capitalised(label.replace(spelling, words));
  }
  return label;
}

import {
  decimal,
  link,
  type LinkField,
  markdown,
  slug,
  text,
  type Unique,
} from '../../declare/index.ts';

export const primaryFields = {
  description: text({ max: 200, searchWeight: 500 }),
  comments: markdown({ searchWeight: 5000 }),
  owner: link('users.owner'),
};

/** The names of a type whose objects sort others into kinds, such as roles. */
export const uniqueNameFields = {
  name: text({ required: true, unique: true, max: 100, searchWeight: 100 }),
  slug: slug({ required: true, unique: true, searchWeight: 110 }),
};

/** Names that are unique only within a parent or group. */
export const nameFields = {
  name: text({ required: true, max: 100, searchWeight: 100 }),
  slug: slug({ required: true, searchWeight: 110 }),
};

/** No two objects that share the links have the same name or slug. The last link may be empty. */
export function namedWithin(...links: string[]): Unique[] {
  return ['name', 'slug'].map((field) => ({
    fields: [...links, field],
    nullsEqual: links.slice(-1),
  }));
}

export function parentIn(tree: string): LinkField {
  return link(tree, { onDelete: 'cascade', reverse: 'children' });
}

export const positionFields = {
  latitude: decimal({
    digits: [8, 6],
    min: -90,
    max: 90,
    description: 'Degrees north of the equator.',
  }),
  longitude: decimal({
    digits: [9, 6],
    min: -180,
    max: 180,
    description: 'Degrees east of Greenwich.',
  }),
};

import { z } from 'plinth/plugin';
import { FACES, isColour, MAX_COLUMNS, MAX_ROWS } from './grid.ts';

const KINDS = [
  'port',
  'interface',
  'console-port',
  'power-port',
  'module-slot',
  'spacer',
  'blank',
  'label',
] as const;

const word = z.union([z.string(), z.number()], 'Expected text.').transform(String);
const [column, row] = [z.int().min(1).max(MAX_COLUMNS), z.int().min(1).max(MAX_ROWS)];
const gap = z.int().min(0).max(MAX_COLUMNS);
const colour = z.string().refine(isColour, 'This is not a colour.').optional();
const kind = z
  .string()
  .transform((text) => text.replaceAll('_', '-'))
  .pipe(z.enum(KINDS))
  .default('port');

function elementNamed(given: unknown): unknown {
  if (typeof given !== 'string') return given;
  if (/^s\d+$/.test(given)) return { kind: 'spacer' };
  return given === 'x' || given === 'y' ? { kind: 'blank' } : { key: given };
}

const element = z.preprocess(
  elementNamed,
  z.object({
    kind,
    key: word.optional(),
    at: z.object({ row: row.default(1), col: column.default(1) }).optional(),
    span: z.object({ rows: row.default(1), cols: column.default(1) }).prefault({}),
    label: word.optional(),
    face: z.enum([...FACES, 'both']).optional(),
    css_classes: z.preprocess(
      (given) => (typeof given === 'string' ? given.split(' ') : given),
      z
        .array(z.string().regex(/^[\w-]+$/, 'A class name has letters, digits, - and _.'))
        .optional(),
    ),
  }),
);

const sequence = z.object({
  kind,
  prefix: word.default(''),
  start: z.int().min(0).default(1),
  count: z
    .int()
    .min(1)
    .max(2 * MAX_COLUMNS)
    .default(1),
  step: z.int().default(1),
  pattern: z.enum(['top-odd', 'top-even', 'all']).default('top-odd'),
  row: row.default(1),
});

const sectionKeys = {
  sequence: sequence.optional(),
  blank: gap.optional(),
  elements: z.array(element).optional(),
};
const ONE_KEY = [
  (given: object) => Object.keys(given).length === 1,
  'An entry has exactly one key.',
] as const;
const section = z.strictObject(sectionKeys).refine(...ONE_KEY);
const entry = z
  .strictObject({
    ...sectionKeys,
    spacer: gap.optional(),
    group: z.object({ spacer: gap.default(1), sections: z.array(section) }).optional(),
  })
  .refine(...ONE_KEY);

const canvas = z.object({
  columns: column.optional(),
  rows: row.optional(),
  cell_size: z.int().min(0).max(200).optional(),
  background: colour,
});

const view = canvas.extend({
  // In a view, `rows` is the list of entries, or else the canvas's number of rows.
  rows: z.unknown().optional(),
  canvas: canvas.optional(),
  elements: z.array(element).optional(),
  copy_from: z.enum(FACES).optional(),
});

export const shapes = {
  rowCount: row,
  entries: z.array(entry),
  document: z.object({
    version: z.literal(1, 'The only version is 1.').default(1),
    meta: z.object({ description: word.optional(), background: colour }).prefault({}),
    canvas: canvas.prefault({}),
    views: z.strictObject({ front: view.optional(), rear: view.optional() }),
    variants: z
      .record(
        z.string(),
        view.extend({
          match: z.literal('module').optional(),
          view: z.enum(FACES).default('front'),
        }),
      )
      .default({}),
  }),
};

export type Element = z.output<typeof element>;
export type Sequence = z.output<typeof sequence>;
export type Entry = z.output<typeof entry>;
export type View = z.output<typeof view>;

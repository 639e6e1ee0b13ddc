import {
  type Context,
  createObjects,
  findRows,
  groupBy,
  type Input,
  invalid,
  InvalidInput,
  isObject,
  type Model,
  models,
  readYamlDocument,
  rowsById,
} from 'plinth/plugin';
import { stringify } from 'yaml';
import { nameRule, type Rule } from './rule.ts';

/** By link: its target, and the field that names it in a file. */
const LINKS: Readonly<Record<string, readonly [Model, string]>> = {
  module_type: [models.moduleType, 'model'],
  parent_module_type: [models.moduleType, 'model'],
  device_type: [models.deviceType, 'model'],
  platform: [models.platform, 'name'],
};

function entriesIn(yaml: string): unknown[] {
  let entries: unknown;
  try {
    // Without types, a model such as 0710 or 1e3 keeps its spelling.
    entries = readYamlDocument(yaml, { schema: 'failsafe', customTags: ['bool', 'null'] }).data;
  } catch (error) {
    throw invalid('yaml', (error as Error).message);
  }
  if (!Array.isArray(entries)) throw invalid('yaml', 'Expected a list of rules.');
  return entries;
}

function inputOf(entry: unknown): unknown {
  if (!isObject(entry)) return entry;
  // A key without a value is one that was left out.
  const given = Object.entries(entry).filter(([, value]) => value !== null);
  return Object.fromEntries(
    given.map(([key, value]) => [
      key,
      Object.hasOwn(LINKS, key) && value && typeof value === 'string'
        ? { [LINKS[key]![1]]: value }
        : value,
    ]),
  );
}

export async function importRules(context: Context, yaml: string): Promise<Rule[]> {
  const inputs = entriesIn(yaml).map(inputOf) as Input[];
  try {
    return await createObjects(context, nameRule, inputs);
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    // A duplicate is reported against each field of the key.
    const distinct = groupBy(error.problems, ({ index, message }) => `${index} ${message}`);
    throw new InvalidInput(
      [...distinct.values()]
        .map((alike) => alike[0]!)
        .map(({ index = 0, field, message }) => ({
          field: 'yaml',
          message: `Entry ${index + 1}${field ? `, ${field}` : ''}: ${message}`,
        })),
    );
  }
}

/** The names of the targets that the caller may view, where a name is that of one object only. */
async function namesFor(
  context: Context,
  rules: readonly Rule[],
  link: string,
): Promise<Map<number, unknown>> {
  const [model, field] = LINKS[link]!;
  const targets = await rowsById(
    context,
    model,
    rules.map((rule) => rule[`${link}_id`] as number | null),
    { select: [field] },
  );
  const namesakes = await findRows(context, model, {
    where: { [`${field}__in`]: [...targets.values()].map((row) => row[field]) },
    select: [field],
  });
  const alone = namesakes.filter(
    (row) => !namesakes.some((other) => other !== row && other[field] === row[field]),
  );
  return new Map(alone.map((row) => [row.id, row[field]]));
}

export async function exportRules(context: Context, ids?: readonly number[]): Promise<string> {
  const rules = await findRows(context, nameRule, { where: ids && { id__in: ids } });
  const names = new Map<string, Map<number, unknown>>();
  for (const link of Object.keys(LINKS)) names.set(link, await namesFor(context, rules, link));
  const columns = [...nameRule.columns.values()].filter(({ readOnly }) => !readOnly);
  const entryOf = (rule: Rule): object =>
    Object.fromEntries(
      columns
        .filter((column) => rule[column.name] !== (column.default ?? null))
        .map(({ name, field }) => [
          field,
          names.has(field)
            ? (names.get(field)!.get(rule[name] as number) ?? { id: rule[name] })
            : rule[name],
        ]),
    );
  return stringify(rules.map(entryOf), { lineWidth: 0 });
}

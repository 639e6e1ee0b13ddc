import { asSystem, type Context, groupBy, claimMemory, rowsById } from '@plinth/kit';
import { type AnyRow, idKind, InvalidValue, type Model, quoted } from '@plinth/schema';
import { customFieldChoiceSet } from '@plinth/schema/models';
import { choicesOf } from '../custom-fields/choice-sets.ts';
import { type CustomField, customFieldsOf } from '../custom-fields/definitions.ts';
import type { FileProblem, Place } from '../files/problems.ts';
import type { FileRecord } from '../files/records.ts';
import { isMapping } from '../files/yaml.ts';
import { isBlank, structured, type Style, written } from './cells.ts';
import { type Column, columnOf } from './columns.ts';
import { dateOrderIn } from './dates.ts';
import type { Entry } from './entry.ts';
import { type Cells, customLink, linkOf } from './link-fields.ts';
import { decimalMarkIn } from './numbers.ts';
import { storedValues } from './stored-values.ts';
import { putCustomValue, putValue } from './value-fields.ts';

/** The records that files hold for one type. */
export interface Source {
  readonly model: Model;
  readonly records: readonly FileRecord[];
  readonly style?: Style;
  /** Where a table's header is. A fault of a whole column is reported there, once. */
  readonly header?: { readonly place: Place; readonly names: readonly string[] };
}

export interface Findings {
  readonly problems: FileProblem[];
  readonly notes: Set<string>;
}

/** `custom_fields: { a: 1 }` says the same as `cf_a: 1`. */
function flattened({ place, values }: FileRecord): FileRecord {
  const { custom_fields: custom, ...rest } =
    'custom_fields' in values ? values : { custom_fields: null };
  const given = structured(custom);
  if (!isMapping(given)) return { place, values };
  const prefixed = Object.entries(given).map(([name, value]) => [`cf_${name}`, value] as const);
  return { place, values: { ...rest, ...Object.fromEntries(prefixed) } };
}

/** Reads the records of one type, with what is known of each heading. */
class Interpreter {
  private readonly columns = new Map<string, Column | InvalidValue | undefined>();
  private readonly styles = new Map<string, Style>();
  private readonly headings = new Map<string, string>();

  constructor(
    private readonly source: Source,
    private readonly customFields: readonly CustomField[],
    private readonly choices: ReadonlyMap<number | null, readonly (readonly string[])[]>,
    private readonly findings: Findings,
  ) {}

  private columnOf(heading: string): Column | InvalidValue | undefined {
    if (this.columns.has(heading)) return this.columns.get(heading);
    try {
      const column = columnOf(this.source.model, this.customFields, heading);
      if (!column)
        this.findings.notes.add(`${quoted(heading)} cannot be written, and was passed over.`);
      else if (!this.headings.has(column.field)) this.headings.set(column.field, heading);
      this.columns.set(heading, column);
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      this.columns.set(heading, error);
    }
    return this.columns.get(heading);
  }

  /** A column's other values may tell how to read an ambiguous one. */
  private styleOf(heading: string): Style {
    if (!this.styles.has(heading)) {
      const { records, style = {} } = this.source;
      const cells = records.map(({ values }) => values[heading]);
      const shown = {
        dates: style.dates ?? dateOrderIn(cells),
        decimal: style.decimal ?? decimalMarkIn(cells),
      };
      this.styles.set(heading, { ...style, ...shown });
    }
    return this.styles.get(heading)!;
  }

  /** The cells by field; nothing if a heading is at fault. */
  cellsOf({ place, values }: FileRecord): Map<string, Cells> | undefined {
    const { problems } = this.findings;
    const [cells, known] = [[] as [Column, unknown][], problems.length];
    for (const heading in values) {
      const column = this.columnOf(heading);
      if (column instanceof InvalidValue)
        problems.push({ ...place, column: heading, message: column.message });
      else if (column) cells.push([column, values[heading]]);
    }
    const fields = groupBy(cells, ([{ field }]) => field);
    for (const group of fields.values()) {
      const plain =
        group.length > 1 ? group.filter(([{ path, types }]) => path.length === 0 && !types) : [];
      const [first, second] = plain.map(([{ heading }]) => heading);
      if (second)
        problems.push({
          ...place,
          column: second,
          message: `It is the same field as ${quoted(first)}.`,
        });
    }
    return problems.length === known ? fields : undefined;
  }

  private readField(entry: Entry, field: string, cells: Cells): void {
    const { model, input, row: stored } = entry;
    const [{ custom, heading, path }, value] = cells[0]!;
    const link = custom?.related_object_type
      ? customLink(custom, cells, stored)
      : linkOf(model, field, cells, stored);
    if (link) return void entry.links.push(link);
    if (path.length > 0 || cells.length > 1)
      throw new InvalidValue(`${field} is not a link, so it has no attributes.`);
    const slot = { input, stored, style: this.styleOf(heading) };
    if (custom) putCustomValue(custom, this.choices.get(custom.choice_set_id), value, slot);
    else putValue(model, field, value, slot);
  }

  private readonly headingOf = (field: string): string => this.headings.get(field) ?? field;

  entryOf(place: Place, fields: Map<string, Cells>, stored: ReadonlyMap<number, AnyRow>): Entry {
    const { model } = this.source;
    const entry: Entry = {
      model,
      place,
      input: {},
      links: [],
      headingOf: this.headingOf,
      state: 'waiting',
    };
    const attempt = (field: string, read: () => void): void => {
      try {
        read();
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
        entry.state = 'failed';
        this.findings.problems.push({
          ...place,
          column: this.headingOf(field),
          message: error.message,
        });
      }
    };
    attempt('id', () => {
      const id = givenId(fields);
      entry.row = id === undefined ? undefined : stored.get(idKind.parse(id));
      if (id !== undefined && !entry.row)
        throw new InvalidValue(
          `There is no ${model.name} with the ID ${id}. Leave the ID out to create one.`,
        );
    });
    for (const [field, cells] of fields)
      if (field !== 'id') attempt(field, () => this.readField(entry, field, cells));
    return entry;
  }
}

function givenId(fields: Map<string, Cells> | undefined): string | undefined {
  const value = fields?.get('id')?.[0]?.[1];
  if (isBlank(value)) return undefined;
  return Array.isArray(value) || isMapping(value) ? quoted(value) : written(value);
}

/** Turns records into entries, and notes what is wrong with them. */
export async function interpret(
  context: Context,
  source: Source,
  findings: Findings,
): Promise<Entry[]> {
  const { model, header } = source;
  const customFields = model.features.has('custom_fields')
    ? await customFieldsOf(context, model)
    : [];
  const system = asSystem(context, 'whoever may write a custom field may name its choices');
  const sets = await rowsById(
    system,
    customFieldChoiceSet,
    customFields.map((one) => one.choice_set_id),
  );
  const choices = new Map([...sets].map(([id, set]) => [id, choicesOf(set)]));
  const interpreter = new Interpreter(source, customFields, choices, findings);
  const blanks = Object.fromEntries(header?.names.map((name) => [name, '']) ?? []);
  if (header && !interpreter.cellsOf({ place: header.place, values: blanks })) return [];
  const cells = source.records.reduce((sum, { values }) => sum + Object.keys(values).length, 0);
  claimMemory(
    context,
    source.records.length * 800 + cells * 400,
    `Importing so many ${model.plural}`,
  );
  const fields = source.records.map((record) => interpreter.cellsOf(flattened(record)));
  const ids = fields.map((one) => Number(givenId(one))).filter(Number.isSafeInteger);
  const stored = await storedValues(context, model, ids);
  return source.records.flatMap(({ place }, at) =>
    fields[at] ? interpreter.entryOf(place, fields[at], stored) : [],
  );
}

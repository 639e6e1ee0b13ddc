import {
  type Context,
  createObjects,
  idList,
  type Input,
  tableOf,
  updateObjects,
} from '@plinth/kit';
import { type AnyRow, modelOf } from '@plinth/schema';
import { sql } from 'drizzle-orm';

/** One end of a cable, or what an address is assigned to. */
export interface Port {
  readonly object_type: string;
  readonly object_id: number;
}

export const slugOf = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]+/g, '-');

export const numbers = (count: number): number[] =>
  Array.from({ length: count }, (_, at) => at + 1);

export const twoDigits = (number: number): string => String(number).padStart(2, '0');

/** Writes the demo through the pipeline, so that it obeys every rule and has a change log. */
export class Workshop {
  private readonly ids = new Map<string, number>();
  private readonly ports = new Map<string, Port>();

  constructor(private readonly context: Context) {}

  /** A type with a slug gets one from the name, and may be referred to as `{ name }` afterwards. */
  async add(key: string, inputs: readonly Input[]): Promise<AnyRow[]> {
    const model = modelOf(key);
    const withSlug = (input: Input): Input =>
      model.fields.has('slug')
        ? { slug: slugOf(String(input.name ?? input.model)), ...input }
        : input;
    const rows = await createObjects(this.context, model, inputs.map(withSlug));
    for (const { id, name } of rows) this.ids.set(`${key} ${String(name)}`, id);
    return rows;
  }

  idOf(key: string, name: string): number {
    const id = this.ids.get(`${key} ${name}`);
    if (!id) throw new Error(`The demo has no ${key} named ${name}.`);
    return id;
  }

  async addOne(key: string, input: Input): Promise<number> {
    const [row] = await this.add(key, [input]);
    return row!.id;
  }

  async change(key: string, inputs: readonly Input[]): Promise<void> {
    await updateObjects(this.context, modelOf(key), inputs);
  }

  /** Finds the components that devices got from their types. */
  async notePorts(devices: readonly AnyRow[], keys: readonly string[]): Promise<void> {
    const names = new Map(devices.map(({ id, name }) => [id, String(name)]));
    for (const key of keys) {
      const rows = await this.context.db.rows<{ id: number; device_id: number; name: string }>(
        sql`select id, device_id, name from ${tableOf(modelOf(key))}
            where device_id = any(${idList([...names.keys()])})`,
      );
      for (const { id, device_id, name } of rows)
        this.ports.set(`${names.get(device_id)} ${name}`, { object_type: key, object_id: id });
    }
  }

  port(device: string, name: string): Port {
    const port = this.ports.get(`${device} ${name}`);
    if (!port) throw new Error(`The demo's device ${device} has no port ${name}.`);
    return port;
  }
}

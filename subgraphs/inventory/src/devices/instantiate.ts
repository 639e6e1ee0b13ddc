import { findRows, groupBy, type Input, type Tools, type WriteOptions } from '@plinth/kit';
import {
  type AnyRow,
  InvalidValue,
  type Model,
  quoted,
  fillPlaceholders,
  type Slot,
} from '@plinth/schema';
import {
  deviceInterface,
  inventoryItem,
  portMapping,
  portTemplateMapping,
} from '@plinth/schema/models';
import { type Part, partOf } from './parts.ts';

/** A device or module that is to get the components of its type. */
export interface Host extends Slot {
  readonly row: AnyRow;
  readonly typeId: number;
  readonly deviceId: number;
  readonly moduleId?: number;
  /** Whether missing components are made, and whether existing ones of the same name are taken over. */
  readonly replicate: boolean;
  readonly adopt: boolean;
}

/** The templates passed their own rules, and all that their copies link to was just loaded or made. */
const CHECKED: WriteOptions = { skip: ['links', 'rule'] };

interface Copy {
  readonly host: Host;
  readonly template: AnyRow;
  readonly input: Input;
}

/** Makes the components of many hosts in a number of statements that does not grow with them. */
export class Instantiation {
  /** The new component of each host and template. */
  private readonly made = new Map<string, number>();
  private refused = false;

  constructor(
    private readonly tools: Tools,
    private readonly hosts: readonly Host[],
    private readonly typeLink: 'device_type' | 'module_type',
  ) {}

  private idOf(host: Host, template: Model | string, id: unknown): number | null {
    const key = typeof template === 'string' ? template : template.key;
    return this.made.get(`${host.row.id} ${key} ${id as number}`) ?? null;
  }

  private async templatesOf(template: Model): Promise<[Host, AnyRow][]> {
    const column = `${this.typeLink}_id`;
    const where = { [`${column}__in`]: [...new Set(this.hosts.map(({ typeId }) => typeId))] };
    const byType = groupBy(
      await findRows(this.tools.context, template, { where }),
      (row) => row[column],
    );
    return this.hosts.flatMap((host) =>
      (byType.get(host.typeId) ?? []).map((row): [Host, AnyRow] => [host, row]),
    );
  }

  private refuse(host: Host, message: string): [] {
    this.refused = true;
    this.tools.refuse(host.row, this.typeLink, message);
    return [];
  }

  private copy({ copied }: Part, host: Host, template: AnyRow, more: Input): Copy[] {
    const input: Record<string, unknown> = { device_id: host.deviceId };
    try {
      for (const name of copied) {
        const named = name === 'name' || name === 'label' || name === 'position';
        input[name] = named ? fillPlaceholders(template[name] as string, host) : template[name];
      }
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      return this.refuse(host, error.message);
    }
    return [{ host, template, input: { ...input, ...more } }];
  }

  private async store(part: Part, copies: readonly Copy[]): Promise<void> {
    if (this.refused) return;
    const rows = await this.tools.create(
      part.model,
      copies.map(({ input }) => input),
      CHECKED,
    );
    for (const [index, { host, template }] of copies.entries())
      this.made.set(`${host.row.id} ${part.template.key} ${template.id}`, rows[index]!.id);
  }

  /** Gives modules the components that exist under their names, and returns the copies still to make. */
  private async adopt({ model }: Part, copies: readonly Copy[]): Promise<Copy[]> {
    const where = {
      device_id__in: copies.map(({ host }) => host.deviceId),
      name__in: copies.map(({ input }) => input.name),
    };
    const nameOf = ({ device_id: device, name }: Input): string =>
      `${device as number} ${name as string}`;
    const existing = groupBy(
      await findRows(this.tools.context, model, { where, ordering: [] }),
      nameOf,
    );
    // The bays of different modules may share a name.
    const namesRepeat = model.unique.some(({ fields }) => fields.includes('module'));
    const adopted: Input[] = [];
    const missing = copies.flatMap((copy) => {
      const { host, input } = copy;
      const twin = existing.get(nameOf(input))?.find((row) => !namesRepeat || !row.module_id);
      if (!twin) return host.replicate ? [copy] : [];
      const what = `The device's ${model.name} ${quoted(input.name)}`;
      if (!host.adopt)
        return this.refuse(host, `${what} already exists. Set adopt_components to take it over.`);
      if (twin.module_id) return this.refuse(host, `${what} belongs to another module.`);
      twin.module_id = host.moduleId;
      adopted.push({ id: twin.id, module_id: host.moduleId });
      return [];
    });
    if (!this.refused) await this.tools.update(model, adopted);
    return missing;
  }

  async components(part: Part): Promise<void> {
    const templates = await this.templatesOf(part.template);
    const copies = templates.flatMap(([host, template]) =>
      this.copy(part, host, template, {
        module_id: host.moduleId,
        power_port_id:
          this.idOf(host, 'dcim.powerporttemplate', template.power_port_id) ?? undefined,
      }),
    );
    if (copies.length === 0) return;
    await this.store(
      part,
      this.typeLink === 'module_type' ? await this.adopt(part, copies) : copies,
    );
    const bridges = templates.flatMap(([host, { id, bridge_id: bridge }]) => {
      const pair = bridge ? [id, bridge].map((one) => this.idOf(host, part.template, one)) : [];
      return pair[0] && pair[1] ? [{ id: pair[0], bridge_id: pair[1] }] : [];
    });
    await this.tools.update(deviceInterface, bridges, CHECKED);
  }

  async portMappings(): Promise<void> {
    if (![...this.made.keys()].some((key) => key.includes('dcim.frontporttemplate'))) return;
    const inputs = (await this.templatesOf(portTemplateMapping)).map(([host, template]) => ({
      device_id: host.deviceId,
      front_port_id: this.idOf(host, 'dcim.frontporttemplate', template.front_port_id),
      rear_port_id: this.idOf(host, 'dcim.rearporttemplate', template.rear_port_id),
      front_port_position: template.front_port_position,
      rear_port_position: template.rear_port_position,
    }));
    await this.tools.create(
      portMapping,
      inputs.filter((one) => one.front_port_id && one.rear_port_id),
      CHECKED,
    );
  }

  /** Level by level, since an item needs the ID of its parent. */
  async inventoryItems(): Promise<void> {
    const part = partOf(inventoryItem.key);
    const levels = groupBy(
      await this.templatesOf(part.template),
      ([, template]) => template._depth as number,
    );
    for (const [, templates] of [...levels].sort(([a], [b]) => a - b)) {
      const copies = templates.flatMap(([host, template]) => {
        const type = template.component_type as string | null;
        const component = type && this.idOf(host, type, template.component_id);
        return this.copy(part, host, template, {
          parent_id: this.idOf(host, part.template, template.parent_id),
          role_id: template.role_id,
          manufacturer_id: template.manufacturer_id,
          component_type: component ? type.replace(/template$/, '') : null,
          component_id: component,
        });
      });
      await this.store(part, copies);
    }
  }
}

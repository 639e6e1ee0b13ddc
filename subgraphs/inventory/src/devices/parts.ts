import { type Model, modelOf } from '@plinth/schema';

/** A kind of component, with the template that it is made from. */
export interface Part {
  readonly model: Model;
  readonly template: Model;
  /** The columns that it takes from its template as they are. */
  readonly copied: readonly string[];
}

const NOT_COPIED = new Set(['id', 'description', 'created', 'last_updated']);

export function partOf(key: string): Part {
  const [model, template] = [modelOf(key), modelOf(`${key}template`)];
  const copied = [...template.columns.values()]
    .filter(
      ({ name, field, readOnly }) =>
        name === field && !readOnly && !NOT_COPIED.has(name) && model.columns.has(name),
    )
    .map(({ name }) => name);
  return { model, template, copied };
}

/** Those that a module can bring. Each comes after the ones that it links to. */
export const MODULAR_PARTS: readonly Part[] = [
  'dcim.consoleport',
  'dcim.consoleserverport',
  'dcim.powerport',
  'dcim.poweroutlet',
  'dcim.interface',
  'dcim.rearport',
  'dcim.frontport',
  'dcim.modulebay',
].map(partOf);

export const TEMPLATED_PARTS: readonly Part[] = [...MODULAR_PARTS, partOf('dcim.devicebay')];

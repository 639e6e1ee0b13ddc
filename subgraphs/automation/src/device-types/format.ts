import type { Model } from '@plinth/schema';
import * as models from '@plinth/schema/models';

/** The lists of a library file, each with the type of its templates. */
export const SECTIONS: ReadonlyMap<string, Model> = new Map<string, Model>([
  ['console-ports', models.consolePortTemplate],
  ['console-server-ports', models.consoleServerPortTemplate],
  ['power-ports', models.powerPortTemplate],
  ['power-outlets', models.powerOutletTemplate],
  ['interfaces', models.interfaceTemplate],
  ['front-ports', models.frontPortTemplate],
  ['rear-ports', models.rearPortTemplate],
  ['module-bays', models.moduleBayTemplate],
  ['device-bays', models.deviceBayTemplate],
  ['inventory-items', models.inventoryItemTemplate],
]);

export const MAPPINGS = 'port-mappings';

export const FACES = ['front', 'rear'] as const;

/** By the type that a file describes, the link from its templates. */
export const OWNER_LINKS: ReadonlyMap<Model, string> = new Map<Model, string>([
  [models.deviceType, 'device_type'],
  [models.moduleType, 'module_type'],
]);

export function slugOf(text: string): string {
  const ascii = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (
    ascii
      .replaceAll('+', '-plus-')
      .replace(/[^a-z\d_]+/g, '-')
      .slice(0, 90)
      .replace(/^-|-$/g, '') || 'unnamed'
  );
}

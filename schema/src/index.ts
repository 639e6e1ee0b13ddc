import * as bundled from './models/index.ts';
import { registerModels } from './registry/register.ts';

export * from './declare/index.ts';
export { allModels, findModel, modelOf, modelsIn, type Targets } from './registry/catalog.ts';
export * from './models/choices.ts';
export {
  VIRTUAL_INTERFACE_TYPES,
  WIRELESS_INTERFACE_TYPES,
} from './models/dcim/interface-kinds.ts';
export * from './registry/params.ts';
export * from './registry/register.ts';
export * from './registry/relation.ts';
export * from './values/ip.ts';
export * from './values/placeholders.ts';
export { standardFeatures } from './models/common/features.ts';

export { choiceColors } from './models/extras/custom-field-data.ts';

registerModels(Object.values(bundled));

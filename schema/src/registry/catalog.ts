import type { Feature, Model } from '../declare/model.ts';

/** A set of object types: listed, all with a feature, or all that have an API. */
export type Targets = readonly string[] | { readonly feature: Feature } | 'any';

/** The types of this process. Only `registerModels` adds to it. */
export const catalog = new Map<string, Model>();

export function allModels(): Model[] {
  return [...catalog.values()];
}

export function findModel(key: string): Model | undefined {
  return catalog.get(key);
}

export function modelOf(key: string): Model {
  const model = catalog.get(key);
  if (!model) throw new Error(`No object type is declared as ${key}.`);
  return model;
}

export function modelsIn(targets: Targets): Model[] {
  if (targets === 'any') return allModels().filter((model) => !model.internal);
  if ('feature' in targets)
    return allModels().filter((model) => model.features.has(targets.feature));
  return targets.map(modelOf);
}

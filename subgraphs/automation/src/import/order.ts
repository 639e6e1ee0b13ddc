import { allModels, type Model, modelsIn } from '@plinth/schema';

/** Optional and one to one, such as a primary address: its target usually links back. */
export function closesCycle(model: Model, name: string): boolean {
  const field = model.fields.get(name);
  return field?.role === 'link' && !!field.unique && !field.required;
}

/** Without such a link, a first write would not find the object that the file means. */
export function identifies({ naturalKey = [], unique, fields }: Model, name: string): boolean {
  const field = fields.get(name);
  if (field?.role === 'computed' || (field && 'required' in field && field.required)) return true;
  return naturalKey.includes(name) || unique.some((key) => key.fields.includes(name));
}

/** What others rely on without linking to it: custom fields, templates, a front port's rear port. */
const EARLY = [/\.customfield$/, /\.rearporttemplate$/, /template$/, /\.rearport$/];

function linkedBy(model: Model): Model[] {
  return [...model.fields].flatMap(([name, field]) => {
    if (field.readOnly || closesCycle(model, name)) return [];
    if (field.role === 'link' || field.role === 'many') return modelsIn([field.to]);
    const targets = field.role === 'generic' ? field.to : undefined;
    return Array.isArray(targets) ? modelsIn(targets) : [];
  });
}

/** Every type, after those that it links to as far as cycles allow. */
export function writingOrder(): Model[] {
  const [seen, order] = [new Set<Model>(), [] as Model[]];
  const visit = (model: Model): void => {
    if (seen.has(model)) return;
    seen.add(model);
    linkedBy(model).forEach(visit);
    order.push(model);
  };
  for (const pattern of [...EARLY, /./])
    allModels()
      .filter(({ key }) => pattern.test(key))
      .forEach(visit);
  return order;
}

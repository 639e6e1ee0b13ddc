import {
  appLabel,
  boolean,
  type ComputedField,
  custom,
  defineModel,
  derived,
  type Feature,
  listOf,
  type Model,
  text,
  type ValueField,
  type Where,
} from '../../declare/index.ts';
import { allModels, findModel } from '../../registry/catalog.ts';
import { typeLabel } from '../common/display.ts';

const BUNDLED_APPS =
  'circuits core dcim extras ipam secrets tenancy users virtualization vpn wireless'.split(' ');

/** A fact from the declaration. An imported row may name a type that has none. */
function about<T>(
  result: ValueField<T>,
  fact: (model: Model) => T,
  description: string,
): ComputedField {
  const value = ({ key }: { key: string }): T => {
    const model = findModel(key);
    return model ? fact(model) : ((result.default ?? null) as T);
  };
  return derived(result, { uses: ['key'], value, description });
}

function declaredWith(test: (model: Model) => boolean): Where {
  return {
    key__in: allModels()
      .filter(test)
      .map(({ key }) => key),
  };
}

export const objectTypeModel = defineModel('core.objecttype', {
  name: 'object type',
  summary: 'A type of object, as permissions, custom fields and links name it.',
  fields: {
    app_label: text({ required: true, max: 100, description: 'The app that it belongs to.' }),
    app_name: about(text(), ({ app }) => appLabel(app), 'The name that people see for its app.'),
    model: text({ required: true, max: 100, description: 'Its name within that app.' }),
    model_name: about(text(), ({ name }) => name, 'The name that people see.'),
    model_name_plural: about(text(), ({ plural }) => plural, 'The plural of that name.'),
    public: about(boolean(), ({ internal }) => !internal, 'Whether the API serves it.'),
    features: about(
      listOf(text(), { default: [] }),
      ({ features }) => [...features].sort(),
      'The optional behaviour that it has.',
    ),
    is_plugin_model: about(
      boolean(),
      ({ app }) => !BUNDLED_APPS.includes(app),
      'Whether a plugin declares it.',
    ),
    rest_api_endpoint: about(
      text({ nullable: true }),
      ({ rest }) => rest?.path ?? null,
      'The path of its list in the REST API.',
    ),
    description: about(text(), ({ summary }) => summary, 'What its objects are.'),
    key: text({
      required: true,
      unique: true,
      readOnly: true,
      rest: false,
      description: 'Its app and name, as in `dcim.site`.',
    }),
  },
  display: { uses: ['key'], value: ({ key }) => typeLabel(key) },
  ordering: ['app_label', 'model'],
  handle: 'key',
  filters: {
    public: custom(
      boolean(),
      (wanted) => {
        const served = declaredWith(({ internal }) => !internal);
        return wanted ? served : { $not: served };
      },
      'Whether the API serves it.',
    ),
    features: custom(
      text(),
      (name) => declaredWith(({ features }) => features.has(name as Feature)),
      'A feature that it has.',
    ),
  },
  quickSearch: ['app_label', 'model'],
  brief: [
    'app_label',
    'app_name',
    'model',
    'model_name',
    'model_name_plural',
    'public',
    'features',
    'is_plugin_model',
    'rest_api_endpoint',
    'description',
  ],
  operations: [],
  access: { open: true },
  consolePath: false,
  graphql: { type: 'ContentTypeType', filter: 'ContentTypeFilter' },
});

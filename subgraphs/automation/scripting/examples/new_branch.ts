import { defineScript, IntegerVar, type Linkable, ObjectVar, StringVar } from 'plinth/scripts';

export const name = 'Branches';

type Created = { created: (Linkable & { id: string })[] };

export const NewBranch = defineScript({
  name: 'Plan a branch',
  description: 'Creates a planned site with a rack and its access switches.',
  variables: {
    name: StringVar({ label: 'Site name', max_length: 50, regex: '[A-Za-z0-9]' }),
    region: ObjectVar({ model: 'dcim.region', required: false }),
    manufacturer: ObjectVar({ model: 'dcim.manufacturer', required: false }),
    model: ObjectVar({
      model: 'dcim.devicetype',
      label: 'Switch model',
      query_params: { manufacturer_id: '$manufacturer' },
    }),
    role: ObjectVar({ model: 'dcim.devicerole', label: 'Switch role' }),
    count: IntegerVar({ label: 'Number of switches', min_value: 1, max_value: 20, default: 2 }),
  },
  fieldsets: [
    ['Site', ['name', 'region']],
    ['Switches', ['manufacturer', 'model', 'role', 'count']],
  ],
  scheduling_enabled: false,

  async run({ name, region, model, role, count }, ctx) {
    async function create(type: string, input: object[]): Promise<string[]> {
      const { created } = await ctx.graphql<Created>(
        `mutation ($input: [${type}Input!]!) {
          created: ${type.toLowerCase()}_create(input: $input) { __typename id display }
        }`,
        { input },
      );
      for (const object of created) ctx.log.success(`Created the ${type.toLowerCase()}`, object);
      return created.map(({ id }) => id);
    }

    const slug = (name.toLowerCase().match(/[a-z0-9]+/g) ?? []).join('-');
    const [site] = await create('Site', [{ name, slug, status: 'planned', region: region?.id }]);
    const [rack] = await create('Rack', [{ site, name: 'R1', status: 'planned' }]);
    const names = Array.from({ length: count }, (_, index) => `${slug}-sw${index + 1}`);
    const shared = { site, rack, status: 'planned', device_type: model.id, role: role.id };
    await create(
      'Device',
      names.map((name) => ({ ...shared, name })),
    );
    return names.join('\n');
  },
});

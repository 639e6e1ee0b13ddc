import {
  boolean,
  defineModel,
  integer,
  json,
  jsonObject,
  link,
  provided,
  text,
} from '../../declare/index.ts';

export const script = defineModel('extras.script', {
  name: 'script',
  summary: 'A program that users run on the server.',
  features: ['event_rules', 'jobs'],
  fields: {
    name: text({ required: true, max: 79, description: 'Its name within its module.' }),
    module: link('extras.scriptmodule', {
      required: true,
      onDelete: 'cascade',
      reverse: 'scripts',
    }),
    description: provided(text({ nullable: true }), { description: 'What it says that it does.' }),
    vars: provided(jsonObject({ required: true }), { description: 'The inputs that it asks for.' }),
    form: provided(json(), {
      rest: false,
      description: 'Its title, its options and its groups of variables, for building a form.',
    }),
    result: provided({ objects: 'core.job' }, { description: 'Its latest run.' }),
    position: integer({ hidden: true, description: 'Its place among the scripts of its module.' }),
    is_executable: boolean({
      default: true,
      readOnly: true,
      description: 'Whether its module still holds it.',
    }),
  },
  ordering: ['module', 'position', 'name'],
  unique: [['name', 'module']],
  brief: ['name', 'description'],
  listColumns: ['name'],
  operations: [],
  actions: ['run'],
  rest: { plain: ['module'] },
});

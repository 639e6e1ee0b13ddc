import '@plinth/gateway';
import { allModels, describeField, type Field, type Model, modelsIn } from '@plinth/schema';
import { expect, it } from 'vitest';

const cell = (text: string) =>
  text.replace(/`[^`]*`|</g, (part) => (part === '<' ? '&lt;' : part)).replaceAll('|', '\\|');
const code = (names: readonly string[]) => names.map((name) => `\`${name}\``).join(', ');

function holds(model: Model, name: string, field: Field): string {
  const relation = model.relations.get(name);
  if (field.role === 'value')
    return field.kind.item ? `list of ${field.kind.item.name}` : field.kind.name;
  if (field.role === 'generic')
    return Array.isArray(field.to) ? code(modelsIn(field.to).map(({ key }) => key)) : 'any object';
  if (field.role === 'computed' || field.role === 'tally')
    return 'input' in field ? 'input' : 'computed';
  return `${relation!.many ? 'list of ' : ''}\`${relation!.target.key}\``;
}

function section(model: Model): string {
  const { key, summary, graphql, rest, unique, naturalKey } = model;
  const keys = naturalKey ? [naturalKey] : unique.map(({ fields }) => fields);
  const facts = [
    `GraphQL \`${graphql.field}\``,
    rest && `REST \`${rest.path}\``,
    keys.length > 0 && `known by ${[...new Set(keys.map(code))].join(', or by ')}`,
  ];
  const rows = [...model.fields]
    .filter(([name, field]) => !field.hidden && !/^(_|id$|display$|custom_field)/.test(name))
    .map(([name, field]) => {
      const note = field.readOnly
        ? ', read-only'
        : 'required' in field && field.required
          ? ', required'
          : '';
      return `| \`${name}\` | ${holds(model, name, field)}${note} | ${cell(describeField(model, name))} |\n`;
    });
  return `\n## ${key}\n\n${cell(summary)} ${facts.filter(Boolean).join('; ')}.\n\n| Field | Holds | Meaning |\n| --- | --- | --- |\n${rows.join('')}`;
}

const apps = [...new Set(modelsIn('any').map(({ app }) => app))].sort();

it('has a generated page for each app (npx vitest run test/docs -u updates them)', async () => {
  const links = apps.map((app) => `- [${app}](${app}.md)\n`).join('');
  const index = `# Object types\n\nThese pages are generated from the declarations. Every type also has \`id\` and \`display\`. GraphiQL adds each type's filters and choices.\n\n${links}`;
  await expect(index).toMatchFileSnapshot('../../docs/types/README.md');
  for (const app of apps) {
    const models = allModels().filter((model) => model.app === app && !model.internal);
    await expect(`# ${app}\n${models.map(section).join('')}`).toMatchFileSnapshot(
      `../../docs/types/${app}.md`,
    );
  }
});

import '@plinth/gateway';
import { allSettings, type Setting } from '@plinth/kit';
import { expect, it } from 'vitest';

const INTRODUCTION = `# Settings

Settings are environment variables. All are checked at start, and every wrong one is reported before anything runs. An empty variable counts as unset.

| Name | Default | Meaning |
| --- | --- | --- |
`;

function row({ name, schema, description }: Setting) {
  const value = schema.parse(undefined);
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  const shown = [undefined, '', '[]', '{}'].includes(text) ? '' : `\`${text}\``;
  // Outside code spans, Markdown would take <…> for a tag.
  const meaning = description.replace(/`[^`]*`|</g, (part) => (part === '<' ? '&lt;' : part));
  return `| ${[`\`${name}\``, shown, meaning].map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`;
}

it('lists every setting in docs/settings.md (npx vitest run test/docs -u updates it)', async () => {
  await expect(INTRODUCTION + allSettings().map(row).join('')).toMatchFileSnapshot(
    '../../docs/settings.md',
  );
});

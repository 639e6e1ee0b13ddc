import { readFileSync } from 'node:fs';

/** The code blocks of a page of the manual. */
export function examplesIn(page: string, language = 'graphql') {
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8');
  return [...text.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(
    ([, code]) => code,
  );
}

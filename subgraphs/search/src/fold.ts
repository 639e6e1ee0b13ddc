import { type SQL, sql } from 'drizzle-orm';

/** Letters whose mark Unicode does not set apart, and the sigma that ends a word. */
const [MARKED, PLAIN] = ['øłđıς', 'oldiσ'];

export const withoutAccents = (text: string): string =>
  text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');

/** The text without case and accents. `foldSql` gives the same. */
export function fold(text: string): string {
  return withoutAccents(text)
    .toLowerCase()
    .replace(/[øłđıς]/g, (letter) => PLAIN[MARKED.indexOf(letter)]!);
}

export function foldSql(text: SQL): SQL {
  const stripped = sql`regexp_replace(normalize(${text}, nfkd), '[\\u0300-\\u036f]', '', 'g')`;
  return sql`case when octet_length(${text}) = length(${text}) then lower(${text} collate ucs_basic)
    else translate(lower(${stripped} collate "und-x-icu"), ${sql.raw(`'${MARKED}', '${PLAIN}'`)}) collate ucs_basic end`;
}

/** How many characters of a folded value its `head` holds. */
export const HEAD_LENGTH = 48;

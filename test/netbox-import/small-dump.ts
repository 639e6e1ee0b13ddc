/** Rows by table. Values are in COPY's text format, and null is SQL's. */
export type Tables = Record<string, Record<string, string | number | null>[]>;

const TYPES =
  'dcim.site dcim.interface ipam.prefix dcim.device gadgets.gadget core.datasource'.split(' ');

export const typeId = (key: string) => 500 + TYPES.indexOf(key);

export const migrationsUpTo = (last: Record<string, number>) =>
  Object.entries(last).map(([app, number], at) => ({
    id: at + 1,
    app,
    name: `${String(number).padStart(4, '0')}_last`,
  }));

/** The least that passes for a NetBox 4.1. */
const BASE: Tables = {
  dcim_device: [],
  dcim_site: [{ id: 7, name: 'Tromsø', slug: 'tromso', comments: 'one\\ttwo\\r\\nthree \\\\ €' }],
  django_content_type: TYPES.map((key) => {
    const [app_label, model] = key.split('.') as [string, string];
    return { id: typeId(key), app_label, model };
  }),
  django_migrations: migrationsUpTo({ dcim: 190, extras: 121, ipam: 70 }),
  ipam_prefix: [],
  users_user: [],
};

function copy([table, rows]: [string, Tables[string]]) {
  const columns = Object.keys(rows[0] ?? { id: 0 });
  const lines = rows.map((row) => `${columns.map((name) => row[name] ?? '\\N').join('\t')}\n`);
  const name = table.includes('.') ? table : `public.${table}`;
  return `COPY ${name} (${columns.join(', ')}) FROM stdin;\n${lines.join('')}\\.\n\n`;
}

/** A dump as pg_dump lays it out, with these tables in place of, or besides, the least ones. */
export function smallDump(tables: Tables = {}, statements = '') {
  return [
    "--\n-- PostgreSQL database dump\n--\n\nSET client_encoding = 'UTF8';\n\n",
    ...Object.entries({ ...BASE, ...tables }).map(copy),
    `${statements}\n--\n-- PostgreSQL database dump complete\n--\n\n`,
  ].join('');
}

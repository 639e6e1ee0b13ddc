import type { Endpoint } from './endpoint.ts';

/** `/api/`, and a page for each folder below it, that link to what they hold. They need no token. */
export function indexPagesOf(endpoints: readonly Endpoint[]): Endpoint[] {
  const served = new Set(endpoints.map(({ path }) => path));
  const readable = endpoints.filter(({ method, path }) => method === 'GET' && !path.includes('{'));
  const folders = new Map<string, Set<string>>();
  for (const { path } of readable) {
    const names = path.split('/').slice(2, -1);
    let folder = '/api/';
    for (const name of names) {
      folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(name));
      folder += `${name}/`;
    }
  }
  return [...folders]
    .filter(([path]) => !served.has(path))
    .map(([path, names]) => ({
      method: 'GET',
      path,
      summary: 'Links to the endpoints below it.',
      answer: ({ context }) =>
        Object.fromEntries(
          [...names].sort().map((name) => [name, `${context.request.origin}${path}${name}/`]),
        ),
    }));
}

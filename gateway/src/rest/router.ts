import { Answer, type Call, type Endpoint } from './endpoint.ts';

export interface Route {
  readonly path: string;
  readonly id: number;
  readonly slug?: string;
  readonly endpoints: readonly Endpoint[];
}

const MAX_PARTS = 10;

/** Finds the endpoints of a path, with or without its trailing slash. */
export function createRouter(endpoints: readonly Endpoint[]): (path: string) => Route | undefined {
  const byPath = new Map<string, Endpoint[]>();
  for (const endpoint of endpoints)
    byPath.set(endpoint.path, [...(byPath.get(endpoint.path) ?? []), endpoint]);
  return (given) => {
    const path = given.endsWith('/') ? given : `${given}/`;
    if (path.includes('{')) return undefined;
    const number = /\/([1-9]\d{0,14})\//.exec(path);
    const found = byPath.get(number ? path.replace(number[0], '/{id}/') : path);
    if (found) return { path, id: Number(number?.[1] ?? 0), endpoints: found };
    const parts = path.split('/');
    for (const [at, slug] of parts.slice(0, MAX_PARTS).entries()) {
      const named = byPath.get(parts.with(at, '{slug}').join('/'));
      if (named) return { path, id: 0, slug, endpoints: named };
    }
    return undefined;
  };
}

export async function dispatch({ endpoints }: Route, method: string, call: Call): Promise<Answer> {
  const wanted = method === 'HEAD' ? 'GET' : method;
  const endpoint = endpoints.find((one) => one.method === wanted && (one.when?.(call) ?? true));
  if (endpoint) {
    const answer = await endpoint.answer(call);
    return answer instanceof Answer ? answer : new Answer(200, answer);
  }
  const allow = [...new Set([...endpoints.map((one) => one.method), 'OPTIONS'])].join(', ');
  if (method === 'OPTIONS')
    return new Answer(200, { description: endpoints[0]?.summary }, { allow });
  return new Answer(405, { detail: `${method} is not possible here. Use ${allow}.` }, { allow });
}

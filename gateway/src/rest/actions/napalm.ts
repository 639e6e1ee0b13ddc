import type { IncomingHttpHeaders } from 'node:http';
import type { Call, Endpoint } from '../endpoint.ts';

const PREFIX = 'x-napalm-';

/** Headers hold only text, but drivers expect a port as a number and a switch as a boolean. */
function overridesIn(headers: IncomingHttpHeaders): Record<string, unknown> {
  const given = Object.entries(headers).filter(([header]) => header.startsWith(PREFIX));
  return Object.fromEntries(
    given.map(([header, value]) => {
      const [name, text] = [header.slice(PREFIX.length).replaceAll('-', '_'), String(value)];
      const typed =
        !/username|password|secret/.test(name) && /^(true|false|[1-9]\d{0,8})$/.test(text);
      return [name, typed ? (JSON.parse(text) as unknown) : text];
    }),
  );
}

export const napalmActions: readonly Endpoint[] = [
  {
    method: 'GET',
    path: '/api/dcim/devices/{id}/napalm/',
    summary: 'Asks the device for live facts. X-NAPALM-* headers override the settings.',
    parameters: { method: 'A getter, such as get_facts. It may be repeated.' },
    async answer({ graphql, id, query, headers }: Call): Promise<unknown> {
      const { facts } = await graphql(
        `
          query ($id: ID!, $methods: [String!]!, $overrides: JSON) {
            facts: device_napalm(id: $id, methods: $methods, overrides: $overrides)
          }
        `,
        { id, methods: query.getAll('method'), overrides: overridesIn(headers) },
      );
      return facts;
    },
  },
];

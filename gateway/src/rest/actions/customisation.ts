import { invalid } from '@plinth/kit';
import { isObject } from '@plinth/schema';
import { Answer, type Call, type Endpoint } from '../endpoint.ts';
import { pageOf, windowOf } from '../paging.ts';

const DASHBOARD = '/api/extras/dashboard/';

async function choices(call: Call): Promise<unknown> {
  const { all } = await call.graphql<{ all: unknown[] }>(
    `query ($id: ID!, $q: String) { all: custom_field_choices(id: $id, q: $q) { id: value display: label } }`,
    { id: call.id, q: call.query.get('q') },
  );
  const window = windowOf(call);
  return pageOf(call, window, all.length, all.slice(window.offset).slice(0, window.limit));
}

async function saveDashboard({ graphql, body = {} }: Call): Promise<unknown> {
  if (!isObject(body)) throw invalid('detail', 'Expected an object with `layout` and `config`.');
  const { saved } = await graphql(
    `
      mutation ($layout: JSON, $config: JSON) {
        saved: my_dashboard_save(layout: $layout, config: $config) {
          layout
          config
        }
      }
    `,
    { layout: body.layout, config: body.config },
  );
  return saved;
}

export const customisationActions: readonly Endpoint[] = [
  {
    method: 'GET',
    path: '/api/extras/custom-field-choice-sets/{id}/choices/',
    summary: 'Lists the choices of the set, with those of its built-in list.',
    parameters: { q: 'A part of the value or label.' },
    answer: choices,
  },
  {
    method: 'GET',
    path: DASHBOARD,
    summary: 'Your dashboard.',
    answer: async ({ graphql }) =>
      (await graphql('{ my_dashboard { layout config } }')).my_dashboard,
  },
  { method: 'PUT', path: DASHBOARD, summary: 'Saves your dashboard.', answer: saveDashboard },
  {
    method: 'PATCH',
    path: DASHBOARD,
    summary: 'Saves parts of your dashboard.',
    answer: saveDashboard,
  },
  {
    method: 'DELETE',
    path: DASHBOARD,
    summary: 'Empties your dashboard.',
    async answer({ graphql }: Call): Promise<Answer> {
      await graphql('mutation { my_dashboard_reset { layout } }');
      return new Answer(204);
    },
  },
];

import { GraphiQL } from 'graphiql';
import 'graphiql/style.css';
import { createRoot } from 'react-dom/client';
import { authorisedFetch, resumeSignIn } from '../api/session.ts';

const WELCOME = `# Plinth's GraphQL API. The book icon opens the reference.
# Without a sign-in to the console, put your token under "Headers":
#   {"Authorization": "Bearer nbt_<key>.<secret>"}

{
  site_count
  site_list(pagination: { limit: 5 }) {
    name
    status
    device_count
  }
}
`;

const resumed = resumeSignIn().catch(() => false);

async function fetcher(operation: object, options?: { headers?: Record<string, unknown> }) {
  await resumed;
  const response = await authorisedFetch('/graphql/', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...options?.headers },
    body: JSON.stringify(operation),
  });
  return (await response.json()) as object;
}

createRoot(document.getElementById('root')!).render(
  <GraphiQL fetcher={fetcher} defaultQuery={WELCOME} defaultEditorToolsVisibility="headers" />,
);

import { Card, Failure, Markdown, type ObjectProps, useData } from '@console';
import type { ReactNode } from 'react';

const PANELS =
  'query ($type: String!, $id: ID!) { plugin_panels(type: $type, id: $id) { title markdown } }';

export default function PluginPanels({ type, object }: ObjectProps): ReactNode {
  const plugins = useData<{ plugins: { panel_types: string[] }[] }>('{ plugins { panel_types } }')
    .data?.plugins;
  const wanted = plugins?.some(({ panel_types: types }) => types.includes(type.key));
  const { data, error } = useData<{ plugin_panels: { title: string; markdown: string }[] }>(
    wanted ? PANELS : '',
    { type: type.key, id: object.id },
  );
  return (
    <>
      <Failure error={error} />
      {data?.plugin_panels.map(({ title, markdown }, place) => (
        <Card key={place} title={title}>
          <Markdown text={markdown} />
        </Card>
      ))}
    </>
  );
}

import {
  can,
  Card,
  Empty,
  Link,
  Loaded,
  type ObjectProps,
  pathOf,
  saveFile,
  useData,
} from '@console';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { TextCard } from './text-card.tsx';

type Rendered = Record<'content' | 'template_id' | 'template_name' | 'file_name', string>;

const TEMPLATE = 'extras.configtemplate';

export default function RenderedTab({ type, object }: ObjectProps): ReactNode {
  const answer = useData<{ rendered: Rendered }>(
    `query ($id: ID!) { rendered: ${type.graphql_field}_render_config(id: $id) { content template_id template_name file_name } }`,
    { id: object.id },
  );
  if (answer.error?.message.endsWith('no config template.'))
    return (
      <Card>
        <Empty title="There is nothing to render">{answer.error.message}</Empty>
      </Card>
    );
  return (
    <Loaded from={answer}>
      {({ rendered: { content, template_id, template_name, file_name } }) => (
        <TextCard
          title={
            can('view', TEMPLATE) ? (
              <Link href={pathOf(TEMPLATE, template_id)}>{template_name}</Link>
            ) : (
              template_name
            )
          }
          text={content}
          actions={
            <Button
              variant="default"
              size="compact-sm"
              onClick={() => saveFile(file_name, content)}
            >
              Download
            </Button>
          }
        />
      )}
    </Loaded>
  );
}

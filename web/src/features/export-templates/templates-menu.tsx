import { type ListProps, notify, request, saveFile, useAction, useData } from '@console';
import { Button, Menu } from '@mantine/core';
import { IconFileExport } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export default function TemplatesMenu({ type, params, ordering }: ListProps): ReactNode {
  const { data } = useData<{ templates: { id: string; name: string }[] }>(
    'query ($params: JSON) { templates: export_template_list(params: $params) { id name } }',
    { params: { object_type: type.key } },
  );
  const { busy, run } = useAction();
  if (!data?.templates.length) return null;
  const download = (name: string): Promise<void> =>
    request<{ file: { content: string; file_name: string } }>(
      `query ($type: String!, $name: String!, $params: JSON, $ordering: [String!]) {
        file: export_template_render(object_type: $type, name: $name, params: $params, ordering: $ordering) { content file_name } }`,
      { type: type.key, name, params, ordering: ordering ? ordering.split(',') : undefined },
    ).then(
      ({ file }) => saveFile(file.file_name, file.content),
      (error: Error) => notify(error.message),
    );
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button
          variant="default"
          loading={busy}
          leftSection={<IconFileExport size={15} aria-hidden />}
        >
          Templates
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>Export this list with</Menu.Label>
        {data.templates.map(({ id, name }) => (
          <Menu.Item key={id} onClick={() => run(() => download(name))}>
            {name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

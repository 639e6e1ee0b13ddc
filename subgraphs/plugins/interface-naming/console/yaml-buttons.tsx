import { can, Dialog, type ListProps, mutate, notify, request, saveFile } from '@console';
import { Button, FileButton, Menu, Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';

export default function YamlButtons({ type, selectedCount, selectedIds }: ListProps): ReactNode {
  const [yaml, setYaml] = useState<string>();
  const save = async (): Promise<void> => {
    const ids = selectedCount > 0 ? await selectedIds() : undefined;
    const { text } = await request<{ text: string }>(
      'query ($ids: [ID!]) { text: interface_name_rule_export(ids: $ids) }',
      { ids },
    );
    saveFile('interface-name-rules.yaml', text);
  };
  return (
    <>
      <Menu>
        <Menu.Target>
          <Button variant="default">YAML</Button>
        </Menu.Target>
        <Menu.Dropdown>
          {can('add', type.key) && <Menu.Item onClick={() => setYaml('')}>Import rules</Menu.Item>}
          <Menu.Item onClick={() => void save().catch((error: Error) => notify(error.message))}>
            Export rules
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {yaml !== undefined && (
        <Dialog
          wide
          title="Import rules"
          submit="Import"
          onClose={() => setYaml(undefined)}
          onSubmit={() =>
            mutate(
              'mutation ($yaml: String!) { interface_name_rule_import(yaml: $yaml) { id } }',
              { yaml },
              { message: 'Imported the rules' },
            )
          }
        >
          <Textarea
            label="YAML"
            rows={12}
            classNames={{ input: 'code' }}
            value={yaml}
            onChange={({ target }) => setYaml(target.value)}
          />
          <div className="row">
            <FileButton accept=".yaml,.yml" onChange={(file) => void file?.text().then(setYaml)}>
              {(props) => (
                <Button variant="default" {...props}>
                  Choose a file
                </Button>
              )}
            </FileButton>
          </div>
        </Dialog>
      )}
    </>
  );
}

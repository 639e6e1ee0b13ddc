import { LinkButton, type ListProps, notify, request, saveFile, useAction } from '@console';
import { Button, Menu } from '@mantine/core';
import { IconDownload, IconUpload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { LIBRARY_TYPES, mayImport } from './writable.ts';

const EXPORT = `query ($type: String!, $format: String!, $params: JSON, $ordering: [String!]) {
  file: export_file(type: $type, format: $format, params: $params, ordering: $ordering) { name base64 } }`;

const FORMATS = { csv: 'CSV', xlsx: 'Excel', json: 'JSON', yaml: 'YAML' };

export default function ListActions({
  type,
  params,
  ordering,
  selectedCount,
  selectedIds,
}: ListProps): ReactNode {
  const { busy, run } = useAction();
  const inLibrary = LIBRARY_TYPES.includes(type.key);
  const formats = { ...FORMATS, ...(inLibrary && { library: 'Library YAML, with templates' }) };
  async function save(format: string): Promise<void> {
    const { file } = await request<{ file: { name: string; base64: string } }>(EXPORT, {
      type: type.key,
      format,
      params: selectedCount > 0 ? { id: await selectedIds() } : params,
      ordering: ordering ? ordering.split(',') : undefined,
    });
    saveFile(
      file.name,
      Uint8Array.from(atob(file.base64), (byte) => byte.charCodeAt(0)),
    );
  }
  return (
    <>
      {mayImport(type) && (
        <LinkButton
          className="terse"
          href={inLibrary ? '/import/device-types/' : `/import/?type=${type.key}`}
          leftSection={<IconUpload size={15} aria-hidden />}
        >
          Import
        </LinkButton>
      )}
      <Menu position="bottom-end">
        <Menu.Target>
          <Button
            className="terse"
            variant="default"
            loading={busy}
            leftSection={<IconDownload size={15} aria-hidden />}
          >
            Export
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Label>
            {selectedCount > 0 ? 'The selected rows, as' : 'The whole list, as'}
          </Menu.Label>
          {Object.entries(formats).map(([format, label]) => (
            <Menu.Item
              key={format}
              onClick={() => run(() => save(format).catch((error: Error) => notify(error.message)))}
            >
              {label}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
    </>
  );
}

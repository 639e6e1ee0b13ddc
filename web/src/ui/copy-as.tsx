import { ActionIcon, Menu } from '@mantine/core';
import { IconCode } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Dialog } from './dialog.tsx';
import { notify } from './notices.tsx';

const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** A value as GraphQL spells it in an argument. */
export function literalOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literalOf).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([name, item]) => `${name}: ${literalOf(item)}`)
    .join(', ')}}`;
}

interface CopyAsProps {
  /** A root field with its arguments, and what is selected of it. */
  readonly root: string;
  readonly selection: string;
  readonly restPath?: string | null;
}

/** The page's data as a request for a script. Without a clipboard (plain HTTP) it is shown instead. */
export function CopyAs({ root, selection, restPath }: CopyAsProps): ReactNode {
  const [shown, show] = useState<string>();
  const query = `{\n  ${root} {\n    ${selection}\n  }\n}`;
  const curl = (path: string): string =>
    `curl -H "Authorization: Bearer $TOKEN" ${quoted(location.origin + path)}`;
  const body = JSON.stringify({ query: `{ ${root} { ${selection} } }` });
  const forms = [
    ['GraphQL', query],
    ['curl (GraphQL)', `${curl('/graphql/')} --json ${quoted(body)}`],
    ...(restPath ? [['curl (REST)', curl(restPath)] as const] : []),
  ] as const;
  const copy = async (text: string): Promise<void> => {
    await navigator.clipboard.writeText(text);
    notify('Copied');
  };
  return (
    <>
      <Menu>
        <Menu.Target>
          <ActionIcon aria-label="Copy as" title="Copy as GraphQL or curl">
            <IconCode size={16} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {forms.map(([name, text]) => (
            <Menu.Item key={name} onClick={() => void copy(text).catch(() => show(text))}>
              Copy as {name}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      {shown && (
        <Dialog title="Copy this" wide onClose={() => show(undefined)}>
          <pre className="code select-all">{shown}</pre>
        </Dialog>
      )}
    </>
  );
}

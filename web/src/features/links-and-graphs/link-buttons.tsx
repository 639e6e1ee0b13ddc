import { notify, type ObjectProps, useData } from '@console';
import { Button, Menu } from '@mantine/core';
import { IconAlertTriangle, IconChevronDown, IconExternalLink } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface RenderedLink {
  readonly id: string;
  readonly text: string;
  readonly url: string | null;
  readonly error: string | null;
  readonly group_name: string;
  readonly button_class: string;
  readonly new_window: boolean;
}

const COLORS: Readonly<Record<string, string>> = {
  ...{
    blue: 'blue',
    indigo: 'indigo',
    purple: 'grape',
    pink: 'pink',
    red: 'red',
    orange: 'orange',
  },
  ...{ yellow: 'yellow', green: 'green', teal: 'teal', cyan: 'cyan', gray: 'gray', black: 'dark' },
};

/** The colour goes on the icon, as text in most of them would be hard to read. */
function iconOf({ error, button_class }: RenderedLink): ReactNode {
  const color = COLORS[button_class] && `var(--mantine-color-${COLORS[button_class]}-6)`;
  return error ? (
    <IconAlertTriangle size={15} aria-hidden />
  ) : (
    <IconExternalLink size={15} color={color} aria-hidden />
  );
}

function anchorOf(link: RenderedLink): object {
  const { url, error, new_window, text } = link;
  const shown = { leftSection: iconOf(link), children: text };
  if (url === null) return { ...shown, onClick: () => notify(error!) };
  return {
    ...shown,
    component: 'a',
    href: url,
    rel: 'noreferrer',
    target: new_window ? '_blank' : undefined,
  };
}

export default function LinkButtons({ type, object }: ObjectProps): ReactNode {
  const { data } = useData<{ links: RenderedLink[] }>(
    `query ($type: String!, $id: ID!) {
      links: object_links(object_type: $type, id: $id) { id text url error group_name button_class new_window } }`,
    { type: type.key, id: object.id },
  );
  const links = data?.links ?? [];
  const inGroup = (group: string): RenderedLink[] =>
    links.filter(({ group_name }) => group_name === group);
  return [...new Set(links.map(({ group_name }) => group_name))].flatMap((group) =>
    group === '' ? (
      inGroup(group).map((link) => <Button key={link.id} variant="default" {...anchorOf(link)} />)
    ) : (
      <Menu key={`group ${group}`} position="bottom-end">
        <Menu.Target>
          <Button variant="default" rightSection={<IconChevronDown size={14} aria-hidden />}>
            {group}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {inGroup(group).map((link) => (
            <Menu.Item key={link.id} {...anchorOf(link)} />
          ))}
        </Menu.Dropdown>
      </Menu>
    ),
  );
}

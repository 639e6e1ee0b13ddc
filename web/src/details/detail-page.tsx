import { ActionIcon, Button, Menu } from '@mantine/core';
import { IconChevronDown, IconCopy, IconPencil, IconTrash } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { useData } from '../api/client.ts';
import { can, capitalised, findType, pathOf } from '../catalog/catalog.ts';
import { fieldOf } from '../catalog/details.ts';
import { useMay } from '../catalog/permitted.ts';
import { isEmpty, referencesOf, selectionOf } from '../catalog/selection.ts';
import type { Row, TypeDetails } from '../catalog/types.ts';
import type { ObjectProps } from '../extension/feature.ts';
import { Lazy, Slots, slotsFor } from '../extension/registry.tsx';
import { draftsOfRow } from '../forms/drafts.ts';
import { DeleteDialog } from '../lists/delete-dialog.tsx';
import { ObjectList } from '../lists/object-list.tsx';
import { useVisit } from '../shell/recent.ts';
import { CopyAs } from '../ui/copy-as.tsx';
import { LinkButton, Page } from '../ui/page.tsx';
import { Empty, Loaded, Loading } from '../ui/states.tsx';
import { FieldValue } from '../values/field-value.tsx';
import { detailFields, Overview } from './overview.tsx';
import { TabBar } from './tab-bar.tsx';
import { type DetailTab, filledIn, tabNamed, useTabs } from './tabs.ts';

const WHEREABOUTS = ['site', 'location', 'rack', 'cluster', 'provider', 'manufacturer', 'vrf'];

function AddMenu({ tabs, id, back }: { tabs: DetailTab[]; id: string; back: string }): ReactNode {
  const addable = tabs.filter(({ way }) => way?.preset && can('add', way.target));
  if (addable.length === 0) return null;
  return (
    <Menu>
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={14} />}>
          Add
        </Button>
      </Menu.Target>
      <Menu.Dropdown className="options">
        {addable.map(({ name, label, way, feature }) => {
          const target = findType(way!.target)!;
          const href = pathOf(target.key, 'add', {
            ...filledIn(way!.preset!, id),
            return_url: `${back}${name}/`,
          });
          return (
            <Menu.Item key={name} component={Link} href={href}>
              {feature || label === capitalised(target.plural) ? capitalised(target.name) : label}
            </Menu.Item>
          );
        })}
      </Menu.Dropdown>
    </Menu>
  );
}

function Actions({
  tabs,
  asked,
  ...props
}: ObjectProps & { tabs: DetailTab[]; asked?: string }): ReactNode {
  const { type, object, may } = props;
  const [deleting, setDeleting] = useState(asked === 'delete');
  const fields = detailFields(type);
  const cloned = fields.filter(({ name, columns }) => type.clone.includes(columns?.[0] ?? name));
  return (
    <>
      <Slots slots={slotsFor((feature) => feature.objectActions, type)} props={props} />
      <CopyAs
        root={`${type.graphql_field}(id: ${object.id})`}
        selection={selectionOf(fields)}
        restPath={type.rest_path && `${type.rest_path}${object.id}/`}
      />
      {can('add', type.key) && cloned.length > 0 && (
        <ActionIcon
          component={Link}
          href={pathOf(type.key, 'add', draftsOfRow(cloned, object))}
          aria-label="Clone"
          title="Clone"
        >
          <IconCopy size={16} />
        </ActionIcon>
      )}
      {may('delete') && (
        <ActionIcon aria-label="Delete" title="Delete" onClick={() => setDeleting(true)}>
          <IconTrash size={16} />
        </ActionIcon>
      )}
      <AddMenu tabs={tabs} id={object.id} back={pathOf(type.key, object.id)} />
      {may('change') && (
        <LinkButton
          variant="filled"
          aria-keyshortcuts="e"
          href={pathOf(type.key, `${object.id}/edit`)}
          leftSection={<IconPencil size={15} />}
        >
          Edit
        </LinkButton>
      )}
      {deleting && may('delete') && (
        <DeleteDialog
          type={type}
          ids={[object.id]}
          name={object.display}
          onClose={() => setDeleting(false)}
          onDone={() => navigate(pathOf(type.key))}
        />
      )}
    </>
  );
}

function TabContent({ tab, ...props }: ObjectProps & { tab?: DetailTab }): ReactNode {
  if (tab?.feature)
    return <Lazy load={tab.feature.component} props={props} fallback={<Loading />} />;
  if (!tab?.way)
    return (
      <Empty title="There is no such tab">
        <Link href={pathOf(props.type.key, props.object.id)}>Go to the overview</Link>
      </Empty>
    );
  const { target, params, preset } = tab.way;
  return (
    <ObjectList
      type={target}
      fixed={filledIn(params, props.object.id)}
      preset={preset && filledIn(preset, props.object.id)}
      implied={props.type.tree ? [] : Object.keys(params).map((name) => name.replace(/_id$/, ''))}
    />
  );
}

export function DetailPage({
  type,
  id,
  tab: asked,
}: {
  type: TypeDetails;
  id: string;
  tab?: string;
}): ReactNode {
  const answer = useData<{ object: Row }>(
    `query ($id: ID!) { object: ${type.graphql_field}(id: $id) { ${selectionOf(detailFields(type))} } }`,
    { id },
  );
  const object = answer.data?.object;
  useVisit(type.key, object?.id);
  const tabs = useTabs(type, id, object);
  const permitted = useMay(type, id);
  const may = (action: string): boolean => !!permitted(action);
  const list = <Link href={pathOf(type.key)}>{capitalised(type.plural)}</Link>;
  if (!object) {
    if (!answer.error) return <Loading />;
    if (answer.error.code !== 'NOT_FOUND')
      return (
        <Page title={`${capitalised(type.name)} ${id}`} trail={[list]}>
          <Loaded from={answer}>{() => null}</Loaded>
        </Page>
      );
    return (
      <Page title="Not found" trail={[list]}>
        <Empty title={`There is no ${type.name} ${id}`}>
          It was deleted, or you may not view it.
        </Empty>
      </Page>
    );
  }
  const filled = (names: (string | null)[]): ReactNode[] =>
    names.flatMap((name) => {
      const field = fieldOf(type, name ?? '');
      const isHidden = field?.kind === 'object' && referencesOf(field, object)[0]?.hidden;
      return field && !field.many && !isEmpty(field, object) && !isHidden
        ? [<FieldValue key={name} field={field} row={object} />]
        : [];
    });
  const props = { type, object, may };
  const base = pathOf(type.key, id);
  const current = asked && asked !== 'delete' ? tabNamed(tabs, asked) : undefined;
  const shown = tabs.filter(
    (tab) => tab.count || tab === current || (tab.feature && !tab.feature.onlyIfAny),
  );
  return (
    <Page
      title={slotsFor(({ titles }) => titles, type)[0]?.title(object) ?? object.display}
      trail={[
        list,
        ...filled(type.belongs_to ? [type.belongs_to] : WHEREABOUTS),
        ...filled(type.tree ? ['parent'] : []),
      ]}
      badge={filled(['status'])}
      actions={<Actions {...props} tabs={tabs} asked={asked} />}
    >
      {shown.length > 0 && <TabBar base={base} tabs={shown} current={current?.name} />}
      {asked && asked !== 'delete' ? (
        <TabContent key={asked} {...props} tab={current} />
      ) : (
        <Overview
          {...props}
          related={shown.filter(({ feature, count }) => !feature || (feature.tally && count))}
        />
      )}
    </Page>
  );
}

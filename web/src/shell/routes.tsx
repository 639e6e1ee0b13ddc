import type { ReactNode } from 'react';
import { Link, matchRoute, Redirect, useLocation, useRouter } from 'wouter';
import { allTypes, can, capitalised } from '../catalog/catalog.ts';
import { useType } from '../catalog/details.ts';
import type { ObjectType } from '../catalog/types.ts';
import { DetailPage } from '../details/detail-page.tsx';
import type { PageProps } from '../extension/feature.ts';
import { features, Lazy } from '../extension/registry.tsx';
import { FormPage } from '../forms/form-page.tsx';
import { ObjectList } from '../lists/object-list.tsx';
import { useUrlParams } from '../lists/url-params.ts';
import { Page } from '../ui/page.tsx';
import { Boundary, Empty, Loaded, Loading } from '../ui/states.tsx';

function NotFound(): ReactNode {
  return (
    <Page title="Not found">
      <Empty title="There is no page at this address">
        <Link href="/">Go to the home page</Link>
      </Empty>
    </Page>
  );
}

function TypePage({
  type: { key, plural },
  below,
}: {
  type: ObjectType;
  below: string;
}): ReactNode {
  const details = useType(key);
  const [id = '', tab, surplus] = below.split('/').filter(Boolean);
  if (id !== 'add' && !can('view', key))
    return (
      <Page title={capitalised(plural)}>
        <Empty title={`You may not view ${plural}`}>
          An administrator can give you the permission.
        </Empty>
      </Page>
    );
  if (surplus || !/^(\d*|add)$/.test(id)) return <NotFound />;
  const type = details.data;
  if (!id || details.error)
    return (
      <Page title={capitalised(plural)}>
        <Loaded from={details}>{() => <ObjectList type={key} />}</Loaded>
      </Page>
    );
  if (!type) return <Loading />;
  if (id === 'add' || tab === 'edit')
    return <FormPage key={id} type={type} id={id === 'add' ? undefined : id} />;
  return <DetailPage key={id} type={type} id={id} tab={tab} />;
}

/** The features' pages, then those that every type has, at NetBox's addresses. */
export function Routes(): ReactNode {
  const [path] = useLocation();
  const [params] = useUrlParams();
  const { parser } = useRouter();
  if (!path.endsWith('/')) return <Redirect replace to={`${path}/${location.search}`} />;
  const moved = features().flatMap(({ redirect }) => redirect?.(path, params) ?? [])[0];
  if (moved) return <Redirect key={moved} replace to={moved} />;
  for (const route of features().flatMap(({ routes }) => routes ?? [])) {
    const [matches, parts] = matchRoute(parser, route.path.replace(/(.)\/$/, '$1'), path);
    if (matches)
      return (
        <Lazy
          key={path}
          load={route.component}
          props={{ params: parts as PageProps['params'] }}
          fallback={<Loading />}
        />
      );
  }
  const type = allTypes().find(({ console_path }) => console_path && path.startsWith(console_path));
  if (!type) return <NotFound />;
  const below = path.slice(type.console_path!.length);
  return (
    <Boundary key={`${type.key} ${below.split('/')[0]}`}>
      <TypePage type={type} below={below} />
    </Boundary>
  );
}

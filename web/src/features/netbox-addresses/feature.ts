import type { Feature, Params } from '@console';
import { allTypes, queryString } from '../../catalog/catalog.ts';

/** NetBox's pages, of today and of older versions, that are somewhere else here. */
const MOVED: readonly (readonly [RegExp, string])[] = [
  [/^\/user\/$/, '/user/profile/'],
  [/^\/user\/(bookmarks|notifications|subscriptions)\/$/, '/'],
  [/^\/extras\/(dashboard|notifications)\/.*/, '/'],
  [/^\/user\/api-tokens\/add\/$/, '/users/tokens/add/?return_url=/user/api-tokens/'],
  [/^\/user\/api-tokens\/(\d+\/.*)/, '/users/tokens/$1'],
  [/^\/extras\/changelog\/(.*)/, '/core/changelog/$1'],
  [/^\/extras\/(?:scripts|reports)\/results\/(\d+)\/$/, '/core/jobs/$1/'],
  [/^\/extras\/reports\/$/, '/extras/scripts/'],
  [/^\/core\/jobs\/(\d+)\/log\/$/, '/core/jobs/$1/'],
  [/^\/core\/background-(queues|workers)\/.*/, '/core/background-tasks/'],
  [/^\/dcim\/(device|module)-types\/import\/$/, '/import/device-types/'],
  [/^\/dcim\/(console|power)-connections\/$/, '/dcim/$1-ports/?connected=true'],
  [/^\/dcim\/interface-connections\/$/, '/dcim/interfaces/?connected=true'],
  [/^(\/dcim\/device-bays\/\d+\/)(de)?populate\/$/, '$1edit/'],
  [/^(\/[a-z]+\/[a-z-]+\/)(edit|rename|delete)\/$/, '$1'],
  [/^\/ipam\/ip-addresses\/bulk-add\/$/, '/ipam/ip-addresses/add/'],
  [/^(\/ipam\/ip-addresses\/\d+\/)related-ip-addresses\/$/, '$1'],
  [/^(\/dcim\/racks\/\d+\/)nonracked-devices\/$/, '$1'],
  [/^(\/circuits\/circuits\/\d+\/)terminations\/swap\/$/, '$1'],
  [/^(\/dcim\/virtual-chassis\/\d+\/)add-member\/$/, '$1'],
  [/^(\/virtualization\/clusters\/\d+\/)devices\/add\/$/, '$1'],
];

const INTERFACES = {
  interface: 'dcim.interface',
  vminterface: 'virtualization.vminterface',
  fhrpgroup: 'ipam.fhrpgroup',
};
const HOSTS = { device: 'dcim.device', virtual_machine: 'virtualization.virtualmachine' };
const PLACES = { site: 'dcim.site', location: 'dcim.location', region: 'dcim.region' };

/** The forms whose link to one of several types NetBox presets by a parameter for each. */
const LINKS: Readonly<Record<string, readonly [string, Record<string, string>]>> = {
  '/ipam/ip-addresses/add/': ['assigned_object', INTERFACES],
  '/dcim/mac-addresses/add/': ['assigned_object', INTERFACES],
  '/ipam/services/add/': ['parent_object', HOSTS],
  '/ipam/prefixes/add/': ['scope', PLACES],
  '/virtualization/clusters/add/': ['scope', PLACES],
};

const LOOKUPS: Readonly<Record<string, string>> = {
  iexact: 'exact',
  istartswith: 'starts_with',
  iendswith: 'ends_with',
  iregex: 'regex',
};

/** They switch parts of NetBox's pages, and would be taken for filters. */
const SWITCHES = ['show_available', 'show_assigned', 'embedded', 'export'];

/** The parameters to set and, with an empty value, to remove. */
function respelt(path: string, params: Params): Params | undefined {
  const idle = SWITCHES.find((name) => name in params);
  if (idle) return { [idle]: '' };
  const [link, types = {}] = LINKS[path] ?? [];
  const given = Object.keys(types).find((name) => params[name]);
  if (given)
    return { [given]: '', [`${link}_type`]: types[given]!, [`${link}_id`]: params[given]! };
  if (path === '/search/' && (params.obj_types || params.lookup))
    return {
      obj_types: '',
      lookup: '',
      type: params.obj_types ?? '',
      mode: LOOKUPS[String(params.lookup)] ?? '',
    };
  const end = ['a_terminations', 'b_terminations'].find((name) => params[`${name}_type`]);
  if (path !== '/dcim/cables/add/' || !end) return undefined;
  const ids = [params[end] ?? []].flat();
  return { [`${end}_type`]: '', [end]: ids.map((id) => `${String(params[`${end}_type`])}:${id}`) };
}

export default {
  redirect(path, params) {
    const [pattern, place = ''] = MOVED.find(([old]) => old.test(path)) ?? [];
    const query = queryString(params);
    if (pattern)
      return path.replace(pattern, place) + (place.includes('?') ? query.replace('?', '&') : query);
    const imported = allTypes().find(({ console_path }) => path === `${console_path}import/`);
    if (imported) return `/import/?type=${imported.key}`;
    const changes = respelt(path, params);
    return changes && path + queryString({ ...params, ...changes });
  },
} satisfies Feature;

import { allTypes, can, findType, type ObjectType, refresh, useLocation, useType } from '@console';
import { type ReactNode, useEffect } from 'react';
import { watch } from './watch.ts';

const GATHER_MS = 150;
const REST_MS = 1000;

/** Reloads the page's data once for a burst of events, and only while someone can see it. */
function refresher(): { ask(): void; stop(): void } {
  let timer: number | undefined;
  let last = 0;
  const run = (): void => {
    if (document.hidden) return document.addEventListener('visibilitychange', run, { once: true });
    [timer, last] = [undefined, Date.now()];
    refresh();
  };
  return {
    ask: () => void (timer ??= setTimeout(run, Math.max(GATHER_MS, last + REST_MS - Date.now()))),
    stop() {
      clearTimeout(timer);
      document.removeEventListener('visibilitychange', run);
    },
  };
}

const isWatchable = (key: string): boolean =>
  can('view', key) && !!findType(key)?.features.includes('change_logging');

function Watcher({ type, isDetail }: { type: ObjectType; isDetail: boolean }): ReactNode {
  const { data: details } = useType(type.key);
  const related = isDetail ? (details?.ways_back.map(({ target }) => target) ?? []) : [];
  const shown = type.key === 'core.objectchange' ? allTypes().map(({ key }) => key) : related;
  const types = details ? [...new Set([type.key, ...shown])].filter(isWatchable).join() : '';
  const jobs =
    can('view', 'core.job') && (type.key === 'core.job' || type.features.includes('jobs'));
  useEffect(() => {
    const { ask, stop } = refresher();
    const changes = 'subscription ($types: [String!]) { object_changed(types: $types) { action } }';
    const stops = [
      types && watch(changes, { types: types.split(',') }, ask),
      jobs && watch('subscription { job_progress { id } }', {}, ask),
      stop,
    ];
    return () => stops.forEach((end) => end && end());
  }, [types, jobs]);
  return null;
}

/** Keeps a list or a detail page current. A form is left alone. */
export default function LivePage(): ReactNode {
  const [path] = useLocation();
  const type = allTypes().find(({ console_path }) => console_path && path.startsWith(console_path));
  const below = path.slice(type?.console_path!.length);
  if (!type || !/^(\d+\/(?!edit\/).*)?$/.test(below)) return null;
  return <Watcher key={type.key} type={type} isDetail={below !== ''} />;
}

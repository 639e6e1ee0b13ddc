import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import type { ObjectType } from '../catalog/types.ts';
import { Boundary, Failure, Pending } from '../ui/states.tsx';
import type { Feature, Load, Slot } from './feature.ts';

const manifests = import.meta.glob<Feature>(
  ['../features/*/feature.{ts,tsx}', '../../../subgraphs/plugins/*/console/feature.{ts,tsx}'],
  { eager: true, import: 'default' },
);

export const features = (): Feature[] => Object.values(manifests);

/** What the features add in one place, for one type. */
export function slotsFor<S extends Pick<Slot<never>, 'on' | 'order'>>(
  pick: (feature: Feature) => readonly S[] | undefined,
  type?: ObjectType,
): S[] {
  return features()
    .flatMap((feature) => pick(feature) ?? [])
    .filter(
      ({ on }) => !on || !type || (typeof on === 'function' ? on(type) : on.includes(type.key)),
    )
    .sort((a, b) => (a.order ?? 100) - (b.order ?? 100));
}

const loaded = new WeakMap<object, unknown>();

interface LazyProps<Props> {
  readonly load: Load<Props>;
  readonly props: Props;
  readonly fallback?: ReactNode;
}

/** Not `React.lazy`, since Suspense holds back what it reveals for 300 ms. */
export function Lazy<Props extends object>({ load, props, fallback }: LazyProps<Props>): ReactNode {
  const [{ error }, settle] = useState<{ error?: Error }>({});
  const Component = loaded.get(load) as ComponentType<Props> | undefined;
  useEffect(() => {
    if (Component) return;
    load().then(
      (module) => {
        loaded.set(load, module.default);
        settle({});
      },
      () =>
        settle({ error: new Error('A part of the console could not be loaded. Reload the page.') }),
    );
  }, [load, Component]);
  if (!Component) return error ? <Failure error={error} /> : fallback;
  return (
    <Boundary>
      <Component {...props} />
    </Boundary>
  );
}

export function Slots<Props extends object>({
  slots,
  props,
}: {
  slots: readonly Slot<Props>[];
  props: Props;
}): ReactNode {
  return slots.map(({ component }, place) => (
    <Lazy key={place} load={component} props={props} fallback={<Pending />} />
  ));
}

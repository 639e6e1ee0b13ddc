import {
  can,
  Card,
  Empty,
  Failure,
  findType,
  here,
  LinkButton,
  Loaded,
  navigate,
  type ObjectProps,
  pathOf,
  saveObjects,
  useData,
} from '@console';
import { SegmentedControl } from '@mantine/core';
import { type MouseEvent, type PointerEvent, type ReactNode, useRef, useState } from 'react';
import { drag, pointOnPlate } from './drag.ts';
import { Drawing } from './drawing.tsx';
import { MOUNT, PLACEMENT } from './keys.ts';

const FACES = [
  { value: 'front', label: 'Front' },
  { value: 'rear', label: 'Rear' },
];

export default function Layout({ object }: ObjectProps): ReactNode {
  const [face, setFace] = useState('front');
  const [refusal, setRefusal] = useState<Error>();
  const dragged = useRef(false);
  const answer = useData<{ svg: string; device: { cabinet_mounts: { face: string | null }[] } }>(
    'query ($id: ID!, $face: String) { svg: cabinet_layout_svg(id: $id, face: $face) device(id: $id) { id cabinet_mounts { id face } } }',
    { id: object.id, face },
  );

  const grab = (event: PointerEvent): void => {
    dragged.current = false;
    const handle = (event.target as Element).closest<SVGGElement>('[data-placement]');
    if (!handle || event.button !== 0) return;
    drag(handle, event, async (fields) => {
      dragged.current = true;
      setRefusal(undefined);
      if (fields)
        await saveObjects(findType(PLACEMENT)!, 'update', [
          { id: handle.dataset.placement, ...fields },
        ]).catch(setRefusal);
    });
  };
  const follow = (event: MouseEvent): void => {
    const link = (event.target as Element).closest('a');
    if (!link || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (dragged.current && event.detail > 0) return;
    const { pathname, searchParams } = new URL(link.getAttribute('href')!, location.href);
    if (link.dataset.free)
      for (const [name, value] of Object.entries({
        ...pointOnPlate(link, event),
        return_url: here(),
      }))
        searchParams.set(name, value);
    navigate(searchParams.size > 0 ? `${pathname}?${searchParams}` : pathname);
  };

  const actions = (
    <>
      {answer.data?.device.cabinet_mounts.some((mount) => mount.face) && (
        <SegmentedControl size="xs" data={FACES} value={face} onChange={setFace} />
      )}
      {can('add', MOUNT) && (
        <LinkButton href={pathOf(MOUNT, 'add', { host_device: object.id, return_url: here() })}>
          Add a mount
        </LinkButton>
      )}
    </>
  );
  return (
    <Card title="Layout" actions={actions}>
      <Loaded from={answer}>
        {({ svg, device }) =>
          device.cabinet_mounts.length === 0 ? (
            <Empty title="It has no mounts yet" />
          ) : (
            <div className="stack">
              <Drawing
                svg={svg}
                onPointerDown={grab}
                onClick={follow}
                onDragStart={(event) => event.preventDefault()}
              />
              <Failure error={refusal} />
              {can('change', PLACEMENT) && (
                <p className="muted">Drag a placement to move it. Click free room to add one.</p>
              )}
            </div>
          )
        }
      </Loaded>
    </Card>
  );
}

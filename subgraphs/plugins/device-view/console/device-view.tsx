import { Card, Empty, Loaded, type ObjectProps, useData } from '@console';
import { Switch } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Drawing } from '../types.ts';
import './device-view.css';
import { HtmlFaceplate, STATES, SvgFaceplate } from './faceplate.tsx';

function Faceplates({ faceplates }: Drawing): ReactNode {
  const [cables, setCables] = useState(false);
  const toggle = (
    <Switch size="xs" label="Cable colours" checked={cables} onChange={() => setCables(!cables)} />
  );
  return (
    <Card title="Device view" actions={toggle}>
      <div className="stack dv">
        {faceplates.map((plate, at) => (
          <figure key={at}>
            <figcaption className="muted">
              {plate.device}, {plate.face}
            </figcaption>
            {plate.mode === 'svg' ? (
              <SvgFaceplate plate={plate} cables={cables} />
            ) : (
              <HtmlFaceplate plate={plate} cables={cables} />
            )}
          </figure>
        ))}
        <div className="row dv-legend muted">
          {cables
            ? 'Each port has its cable’s colour, or stripes if the cable has none.'
            : Object.entries(STATES).map(([state, label]) => (
                <span key={state} data-state={state}>
                  {label}
                </span>
              ))}
        </div>
      </div>
    </Card>
  );
}

/** As a tab, or with `position` on the main tab if the settings put it there. */
export default function DeviceView({
  object,
  position,
}: ObjectProps & Pick<Drawing, 'position'>): ReactNode {
  const answer = useData<{ drawing: Drawing }>(
    'query ($id: ID!) { drawing: device_view_drawing(id: $id) }',
    { id: object.id },
  );
  const drawing = answer.data?.drawing;
  if (position)
    return (
      drawing?.position === position && drawing.faceplates.length > 0 && <Faceplates {...drawing} />
    );
  return (
    <Loaded from={answer}>
      {(data) =>
        data.drawing.faceplates.length > 0 ? (
          <Faceplates {...data.drawing} />
        ) : (
          <Empty title="The layout has no view for this device" />
        )
      }
    </Loaded>
  );
}

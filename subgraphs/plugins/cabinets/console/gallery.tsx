import {
  can,
  Card,
  Failure,
  findType,
  Loaded,
  ObjectPicker,
  Page,
  saveObjects,
  useAction,
  useData,
} from '@console';
import { type ReactNode, useState } from 'react';
import { Drawing } from './drawing.tsx';
import { DEVICE_PROFILE, MODULE_PROFILE } from './keys.ts';

type Art = Readonly<Record<'key' | 'label' | 'category' | 'svg', string>>;

export default function Gallery(): ReactNode {
  const answer = useData<{ art: Art[] }>('{ art: cabinet_line_art }');
  const [chosen, choose] = useState<{ key: string; id?: string }>();
  const { error, run } = useAction();
  const assign = ({ key }: Art): void =>
    run(() => saveObjects(findType(chosen!.key)!, 'update', [{ id: chosen!.id, line_art: key }]));
  return (
    <Page title="Line art" subtitle="Choose a profile, then the faceplate that it should have.">
      <div className="stack">
        <div className="columns">
          {[DEVICE_PROFILE, MODULE_PROFILE]
            .filter((key) => can('change', key))
            .map((key) => (
              <ObjectPicker
                key={key}
                type={key}
                label={key === DEVICE_PROFILE ? 'Device profile' : 'Module profile'}
                value={chosen?.key === key && chosen.id ? [chosen.id] : []}
                onChange={([id]) => choose({ key, id })}
              />
            ))}
        </div>
        <Failure error={error} />
        <Loaded from={answer}>
          {({ art }) =>
            [...new Set(art.map(({ category }) => category))].map((category) => (
              <Card key={category} title={category}>
                <div className="cab-gallery">
                  {art
                    .filter((one) => one.category === category)
                    .map((one) => (
                      <button
                        key={one.key}
                        type="button"
                        disabled={!chosen?.id}
                        onClick={() => assign(one)}
                      >
                        <Drawing svg={one.svg} aria-hidden />
                        {one.label}
                      </button>
                    ))}
                </div>
              </Card>
            ))
          }
        </Loaded>
      </div>
    </Page>
  );
}

import { type Named, type ObjectProps, Card, ObjectLink, useData, Loaded } from '@console';
import type { ReactNode } from 'react';

type Channel = Named & { wdm_node: Named | null };

/** A path's channels all have one name, so each is told by its node. */
export default function PathChannels({ object }: ObjectProps): ReactNode {
  const answer = useData<{ path: { channels: (Channel | null)[] } }>(
    'query ($id: ID!) { path: wdm_wavelength_path(id: $id) { id channels { id display wdm_node { id display } } } }',
    { id: object.id },
  );
  return (
    <Card flush title="Channels, as the light passes them">
      <Loaded from={answer}>
        {({ path }) => (
          <div className="lines">
            {path.channels.map((channel, place) => (
              <div key={place}>
                <span className="grow">
                  <ObjectLink type="wdm.wdmnode" object={channel?.wdm_node} />
                </span>
                <ObjectLink type="wdm.wdmchannel" object={channel} />
              </div>
            ))}
          </div>
        )}
      </Loaded>
    </Card>
  );
}

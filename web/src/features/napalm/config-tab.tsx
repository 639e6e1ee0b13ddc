import { capitalised, Card, type ObjectProps } from '@console';
import type { ReactNode } from 'react';
import { Getters } from './getters.tsx';

export default function ConfigTab({ object }: ObjectProps): ReactNode {
  return (
    <Getters<{ get_config: Record<string, string> }> device={object.id} methods="get_config">
      {({ get_config: texts = {} }) =>
        ['running', 'startup', 'candidate']
          .filter((name) => texts[name])
          .map((name) => (
            <Card key={name} title={capitalised(name)}>
              <pre className="code" tabIndex={0}>
                {texts[name]}
              </pre>
            </Card>
          ))
      }
    </Getters>
  );
}

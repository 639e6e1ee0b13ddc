import { can, controlLabels, type ControlProps, notify, ObjectPicker, request } from '@console';
import { TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';

const TEMPLATE = 'ipam.servicetemplate';

interface Template {
  readonly name: string;
  readonly protocol: string;
  readonly ports: number[];
  readonly description: string;
}

/** A new service can take its name, protocol and ports from a template. */
export default function ServiceName(props: ControlProps): ReactNode {
  const { value, drafts, onChange } = props;
  const [chosen, choose] = useState<string[]>([]);
  const fill = async (id: string): Promise<void> => {
    const { template } = await request<{ template: Template }>(
      'query ($id: ID!) { template: service_template(id: $id) { name protocol ports description } }',
      { id },
    );
    const { name, protocol, ports, description } = template;
    onChange(name, { protocol, description, ports: ports.join(', ') });
  };
  return (
    <div className="pair wide">
      <TextInput
        {...controlLabels(props)}
        autoComplete="off"
        value={String(value)}
        onChange={(event) => onChange(event.currentTarget.value)}
      />
      {!drafts.id && can('view', TEMPLATE) && (
        <ObjectPicker
          type={TEMPLATE}
          label="Or start from a template"
          value={chosen}
          onChange={(ids) => {
            choose(ids);
            if (ids[0]) fill(ids[0]).catch((error: Error) => notify(error.message));
          }}
        />
      )}
    </div>
  );
}

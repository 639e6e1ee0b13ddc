import { can, Dialog, type ListProps, mutate, navigate, ObjectPicker, pathOf } from '@console';
import { Button, Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';

export default function PastePem({ type }: ListProps): ReactNode {
  const [pem, setPem] = useState<string>();
  const [tenants, setTenants] = useState<string[]>([]);
  if (!can('add', type.key)) return null;
  const save = async (): Promise<void> => {
    const { made } = await mutate<{ made: { id: string } }>(
      `mutation ($pem: String!, $tenant: ID) { made: ${type.graphql_field}_import(pem_content: $pem, tenant: $tenant) { id } }`,
      { pem, tenant: tenants[0] },
      { message: `Imported the ${type.name}` },
    );
    navigate(pathOf(type.key, made.id));
  };
  return (
    <>
      <Button variant="default" onClick={() => setPem('')}>
        Paste PEM
      </Button>
      {pem !== undefined && (
        <Dialog
          wide
          title={`Import a ${type.name}`}
          submit="Import"
          disabled={!pem}
          onSubmit={save}
          onClose={() => setPem(undefined)}
        >
          <Textarea
            data-autofocus
            label="PEM"
            description="Leave out the private key."
            rows={12}
            classNames={{ input: 'code' }}
            value={pem}
            onChange={({ target }) => setPem(target.value)}
          />
          <ObjectPicker
            label="Tenant"
            type="tenancy.tenant"
            value={tenants}
            onChange={setTenants}
          />
        </Dialog>
      )}
    </>
  );
}

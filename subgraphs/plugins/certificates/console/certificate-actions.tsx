import { ActionButton, can, mutate, type ObjectProps } from '@console';
import type { ReactNode } from 'react';

export default function CertificateActions({ object, may }: ObjectProps): ReactNode {
  if (!may('change')) return null;
  const run = (field: string, message: string) => () =>
    mutate(`mutation ($id: ID!) { ${field}(id: $id) { id } }`, { id: object.id }, { message });
  return (
    <>
      {!!object.pem_content && (
        <ActionButton work={run('certificate_validate_chain', 'Checked the chain')}>
          Validate chain
        </ActionButton>
      )}
      {can('view', 'ssl.compliancepolicy') && can('view', 'ssl.compliancecheck') && (
        <ActionButton work={run('certificate_compliance_check', 'Ran the compliance checks')}>
          Check compliance
        </ActionButton>
      )}
    </>
  );
}

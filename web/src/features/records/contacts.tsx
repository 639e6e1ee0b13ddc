import { Card, ExternalLink, type Named, ObjectLink, type ObjectProps } from '@console';
import type { ReactNode } from 'react';
import { useAttached } from './attached.ts';

type Assignment = {
  id: string;
  role: Named | null;
  contact: (Named & { email: string; phone: string }) | null;
};

export default function Contacts(props: ObjectProps): ReactNode {
  const rows = useAttached<Assignment>(
    props,
    'contact_assignment_list',
    'id role { id display } contact { id display email phone }',
  );
  if (rows.length === 0) return null;
  return (
    <Card flush title="Contacts">
      <div className="lines">
        {rows.map(({ id, role, contact }) => (
          <div key={id}>
            <span className="grow">
              <ObjectLink type="tenancy.contact" object={contact} />{' '}
              <span className="muted">{role?.display}</span>
            </span>
            {contact?.phone && (
              <ExternalLink href={`tel:${contact.phone}`}>{contact.phone}</ExternalLink>
            )}
            {contact?.email && <ExternalLink href={`mailto:${contact.email}`}>Email</ExternalLink>}
          </div>
        ))}
      </div>
    </Card>
  );
}

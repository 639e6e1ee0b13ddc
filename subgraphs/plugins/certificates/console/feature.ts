import { can, type Feature, type MenuEntry } from '@console';
import { IconCertificate } from '@tabler/icons-react';

const [CERTIFICATE, AUTHORITY, REQUEST] = [
  'ssl.certificate',
  'ssl.certificateauthority',
  'ssl.certificatesigningrequest',
];

const entry = (label: string, type: string, folder: string): MenuEntry => ({
  section: 'Certificates',
  icon: IconCertificate,
  label,
  type,
  path: `/plugins/ssl/${folder}/`,
  when: () => can('view', type),
});

export default {
  menu: [
    entry('Certificates', CERTIFICATE, 'certificates'),
    entry('Assignments', 'ssl.certificateassignment', 'assignments'),
    entry('Signing requests', REQUEST, 'csrs'),
    entry('Authorities', AUTHORITY, 'certificate-authorities'),
    entry('Compliance policies', 'ssl.compliancepolicy', 'compliance-policies'),
    entry('Compliance checks', 'ssl.compliancecheck', 'compliance-checks'),
  ],
  listActions: [
    { on: [CERTIFICATE, REQUEST], component: () => import('./paste-pem.tsx') },
    { on: [AUTHORITY], component: () => import('./add-common.tsx') },
  ],
  objectActions: [{ on: [CERTIFICATE], component: () => import('./certificate-actions.tsx') }],
  panels: [
    {
      on: [CERTIFICATE],
      place: 'top',
      shows: [
        'days_remaining',
        'days_expired',
        'is_expired',
        'is_critical',
        'is_expiring_soon',
        'acme_renewal_due',
        'chain_is_valid',
        'chain_needs_validation',
      ],
      component: () => import('./lifetime.tsx'),
    },
  ],
  formSections: [
    {
      on: [CERTIFICATE],
      heading: 'Certificate',
      fields: [
        'common_name',
        'status',
        'sans',
        'issuer',
        'issuing_ca',
        'valid_from',
        'valid_to',
        'expiry_status',
        'chain_status',
      ],
    },
    {
      on: [CERTIFICATE],
      heading: 'Key and identity',
      fields: ['algorithm', 'key_size', 'serial_number', 'fingerprint_sha256'],
    },
  ],
  controls: ['ca_certificate', 'crl'].map((field) => ({
    on: [AUTHORITY],
    field,
    component: () => import('./upload.tsx'),
  })),
} satisfies Feature;

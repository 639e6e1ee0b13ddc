import { definePlugin, type Model } from 'plinth/plugin';
import { parametersFitThePolicy, severity } from './compliance.ts';
import { demo } from './demo.ts';
import { endpoints } from './endpoints.ts';
import { expiryProviders } from './expiry.ts';
import { assignment } from './models/assignment.ts';
import { authority } from './models/authority.ts';
import { certificate } from './models/certificate.ts';
import { check, policy } from './models/compliance.ts';
import { signingRequest } from './models/signing-request.ts';
import { guardsAgainstKeys, hookAgainstKeys } from './private-keys.ts';
import { CertificateResolver } from './resolver.ts';
import { certificateHooks } from './rules.ts';

const types: readonly Model[] = [certificate, authority, assignment, signingRequest, policy, check];

export default definePlugin({
  name: 'certificates',
  version: '1.0.0',
  summary:
    'TLS certificates, their authorities, where they are installed, and whether they meet policy.',
  plinth: '>=0.1.0',
  models: types,
  guards: guardsAgainstKeys(types),
  hooks: [hookAgainstKeys(types), ...certificateHooks, parametersFitThePolicy],
  providers: [...expiryProviders, severity],
  resolvers: [CertificateResolver],
  endpoints,
  demo,
});

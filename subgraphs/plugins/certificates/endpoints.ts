import {
  Answer,
  type Call,
  type Endpoint,
  invalid,
  type Model,
  objectAnswer,
  z,
} from 'plinth/plugin';
import { authority } from './models/authority.ts';
import { certificate } from './models/certificate.ts';
import { check } from './models/compliance.ts';
import { API } from './models/key-fields.ts';
import { signingRequest } from './models/signing-request.ts';

const id = z.union([z.int(), z.string().regex(/^\d+$/)], 'Expected an ID');
const IMPORT = z.object({
  pem_content: z.string(),
  tenant: id.nullish(),
  private_key_location: z.string().nullish(),
});
const CHECK = z.object({ policy_ids: z.array(id).nullish() });

/** Its complaints never quote a value, which GraphQL's own would. */
function bodyOf<T>({ body }: Call, shape: z.ZodType<T>): T {
  const { data, error } = shape.safeParse(body ?? {});
  if (error) throw invalid(error.issues[0]!.path[0]?.toString(), `${error.issues[0]!.message}.`);
  return data;
}

function importing(model: Model, names: readonly string[]): Endpoint {
  const types: Record<string, string> = {
    pem_content: 'String!',
    tenant: 'ID',
    private_key_location: 'String',
  };
  const [declared, passed] = [
    names.map((name) => `$${name}: ${types[name]}`),
    names.map((name) => `${name}: $${name}`),
  ];
  const operation = (selection: string): string =>
    `mutation (${declared.join()}) { ${model.graphql.field}_import(${passed.join()}) ${selection} }`;
  return {
    method: 'POST',
    path: `${model.rest!.path}import/`,
    summary: `Creates a ${model.name} from \`pem_content\`.`,
    answer: async (call) =>
      new Answer(201, await objectAnswer(call, model, operation, bodyOf(call, IMPORT))),
  };
}

function published(
  folder: string,
  suffix: string,
  field: string,
  type: string,
  what: string,
): Endpoint {
  return {
    method: 'GET',
    path: `${API}${folder}/{slug}/`,
    alsoAt: `/${folder}/{slug}${suffix}`,
    summary: `Gives an authority’s ${what} as DER, without a sign-in.`,
    async answer(call) {
      const { der } = await call.graphql<{ der: string | null }>(
        `query ($slug: String!) { der: ${field}(slug: $slug) }`,
        { slug: call.slug },
      );
      return der
        ? new Answer(200, Buffer.from(der, 'base64'), { 'content-type': type })
        : new Answer(404, { detail: `There is no such ${what}.` });
    },
  };
}

export const endpoints: readonly Endpoint[] = [
  importing(certificate, ['pem_content', 'tenant', 'private_key_location']),
  importing(signingRequest, ['pem_content', 'tenant']),
  published('ca', '.crt', 'published_ca_certificate', 'application/pkix-cert', 'certificate'),
  published('crl', '', 'published_crl', 'application/pkix-crl', 'revocation list'),
  {
    method: 'POST',
    path: `${API}certificates/{id}/validate-chain/`,
    summary: 'Checks the certificate’s chain offline.',
    answer: (call) =>
      objectAnswer(
        call,
        certificate,
        (selection) => `mutation { certificate_validate_chain(id: ${call.id}) ${selection} }`,
      ),
  },
  {
    method: 'POST',
    path: `${API}certificates/{id}/compliance-check/`,
    summary: 'Checks the certificate against the policies, or those in `policy_ids`.',
    answer: (call) =>
      objectAnswer(
        call,
        check,
        (selection) =>
          `mutation ($policy_ids: [ID!]) { certificate_compliance_check(id: ${call.id}, policy_ids: $policy_ids) ${selection} }`,
        bodyOf(call, CHECK),
      ),
  },
  {
    method: 'POST',
    path: `${API}certificate-authorities/add-common/`,
    summary: 'Adds those of the common public authorities that are missing.',
    answer: (call) =>
      objectAnswer(
        call,
        authority,
        (selection) => `mutation { certificate_authority_add_common ${selection} }`,
      ),
  },
];

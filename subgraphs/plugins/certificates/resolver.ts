import {
  allGuards,
  type AnyRow,
  anyone,
  type Context,
  graphql,
  Guarded,
  may,
  mayOn,
  notFound,
  objectTypeOf,
  rowsById,
  toId,
  writeTransaction,
} from 'plinth/plugin';
import { addCommonAuthorities, publishedDer } from './authorities.ts';
import { validateChain } from './chain-validation.ts';
import { runChecks } from './compliance.ts';
import { importCertificate, importRequest } from './importing.ts';
import { authority } from './models/authority.ts';
import { type Certificate, certificate } from './models/certificate.ts';
import { check, policy } from './models/compliance.ts';
import { signingRequest } from './models/signing-request.ts';
import { noPrivateKey } from './private-keys.ts';

const { Arg, Ctx, ID, Mutation, Query, Resolver } = graphql;

const Pem = (): ReturnType<typeof Arg> =>
  Arg('pem_content', () => String, { description: 'The text in PEM.' });
const Tenant = (): ReturnType<typeof Arg> =>
  Arg('tenant', () => ID, { nullable: true, description: 'The ID of its tenant.' });
const CertificateId = (): ReturnType<typeof Arg> =>
  Arg('id', () => ID, { description: 'The ID of the certificate.' });
const Slug = (): ReturnType<typeof Arg> =>
  Arg('slug', () => String, { description: 'The slug of the authority.' });

function withCertificate<T>(
  outer: Context,
  id: string,
  work: (context: Context, row: Certificate) => Promise<T>,
): Promise<T> {
  return writeTransaction(outer, async (context) => {
    const [row] = (
      await rowsById(context, certificate, [toId(id)], { lock: 'no key update' })
    ).values();
    if (!row) throw notFound(certificate, id);
    return work(context, row);
  });
}

@Resolver()
export class CertificateResolver {
  @Mutation(() => objectTypeOf(certificate), {
    description: 'Creates a certificate from PEM. Further certificates in it become its chain.',
  })
  @Guarded(allGuards(may('add', certificate), noPrivateKey))
  certificate_import(
    @Ctx() context: Context,
    @Pem() pem: string,
    @Tenant() tenant?: string,
    @Arg('private_key_location', () => String, {
      nullable: true,
      description: 'A note of where the key is kept.',
    })
    location?: string | null,
  ): Promise<AnyRow> {
    return importCertificate(context, pem, { tenant, private_key_location: location ?? '' });
  }

  @Mutation(() => objectTypeOf(signingRequest), {
    description: 'Creates a pending signing request from PEM.',
  })
  @Guarded(allGuards(may('add', signingRequest), noPrivateKey))
  signing_request_import(
    @Ctx() context: Context,
    @Pem() pem: string,
    @Tenant() tenant?: string,
  ): Promise<AnyRow> {
    return importRequest(context, pem, { tenant });
  }

  @Mutation(() => objectTypeOf(certificate), {
    description: 'Checks a certificate’s chain offline, and records the outcome.',
  })
  @Guarded(mayOn('change', certificate))
  certificate_validate_chain(
    @Ctx() context: Context,
    @CertificateId() id: string,
  ): Promise<AnyRow> {
    return withCertificate(context, id, validateChain);
  }

  @Mutation(() => [objectTypeOf(check)], {
    description: 'Checks a certificate against the enabled policies that apply to it.',
  })
  @Guarded(allGuards(may('view', policy), may('view', check), mayOn('change', certificate)))
  certificate_compliance_check(
    @Ctx() outer: Context,
    @CertificateId() id: string,
    @Arg('policy_ids', () => [ID], { nullable: true, description: 'Limits it to these policies.' })
    ids?: string[] | null,
  ): Promise<AnyRow[]> {
    return withCertificate(outer, id, (context, row) => runChecks(context, row, ids));
  }

  @Mutation(() => [objectTypeOf(authority)], {
    description: 'Adds those of the common public authorities that are missing.',
  })
  @Guarded(may('add', authority))
  certificate_authority_add_common(@Ctx() context: Context): Promise<AnyRow[]> {
    return writeTransaction(context, addCommonAuthorities);
  }

  @Query(() => String, {
    nullable: true,
    description: 'An authority’s certificate, as DER in base64. It needs no sign-in.',
  })
  @Guarded(anyone)
  published_ca_certificate(@Ctx() context: Context, @Slug() slug: string): Promise<string | null> {
    return publishedDer(context, slug, 'ca_certificate');
  }

  @Query(() => String, {
    nullable: true,
    description: 'An authority’s revocation list, as DER in base64. It needs no sign-in.',
  })
  @Guarded(anyone)
  published_crl(@Ctx() context: Context, @Slug() slug: string): Promise<string | null> {
    return publishedDer(context, slug, 'crl');
  }
}

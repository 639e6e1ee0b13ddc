import {
  type Context,
  Guarded,
  invalid,
  may,
  notFound,
  objectTypeOf,
  requireGrant,
  rowsById,
  toId,
} from '@plinth/kit';
import type { AnyRow, Model } from '@plinth/schema';
import { configContext, device, virtualMachine } from '@plinth/schema/models';
import { Arg, Ctx, ID, Query, Resolver } from 'type-graphql';
import { contextsFor, decidingColumns } from './provider.ts';

const HOSTS: readonly Model[] = [device, virtualMachine];

@Resolver()
export class ConfigContextResolver {
  @Query(() => [objectTypeOf(configContext)], {
    description: 'The config contexts that apply to a device or virtual machine, weakest first.',
  })
  @Guarded(may('view', configContext))
  async config_context_sources(
    @Ctx() context: Context,
    @Arg('object_type', () => String, { description: 'The type of the host.' }) key: string,
    @Arg('id', () => ID, { description: 'The ID of the host.' }) id: string,
  ): Promise<AnyRow[]> {
    const model = HOSTS.find((host) => host.key === key);
    if (!model)
      throw invalid('object_type', `Expected ${HOSTS.map((host) => host.key).join(' or ')}.`);
    requireGrant(context, model, 'view');
    const [host] = (
      await rowsById(context, model, [toId(id)], { select: decidingColumns(model) })
    ).values();
    if (!host) throw notFound(model, id);
    const [applying = []] = await contextsFor(context, model, [host]);
    const visible = await rowsById(
      context,
      configContext,
      applying.map((one) => one.id),
    );
    return applying.flatMap((one) => visible.get(one.id) ?? []);
  }
}

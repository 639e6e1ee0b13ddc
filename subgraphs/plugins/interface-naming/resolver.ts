import {
  allGuards,
  type Context,
  displaysOf,
  graphql,
  Guarded,
  JsonScalar,
  may,
  mayOn,
  type Model,
  models,
  notFound,
  objectTypeOf,
  rowsById,
  takeLocks,
  toId,
  writeTransaction,
} from 'plinth/plugin';
import { pendingRenames } from './pending.ts';
import { carryOut, type Rename } from './renames.ts';
import { exportRules, importRules } from './rule-files.ts';
import { nameRule, type Rule } from './rule.ts';

const { Arg, Ctx, ID, Int, Mutation, Query, Resolver } = graphql;
const RULE_ID = { description: 'The ID of the rule.' };

async function renamesBy(
  context: Context,
  given: string,
  only?: readonly string[] | null,
): Promise<Rename[]> {
  const id = toId(given);
  if ((await rowsById(context, nameRule, [id], { select: [] })).size === 0)
    throw notFound(nameRule, given);
  return (await pendingRenames(context, [id], only ? new Set(only.map(toId)) : undefined))[0]!;
}

async function visibleNames(
  context: Context,
  model: Model,
  ids: readonly number[],
): Promise<Map<number, string>> {
  const rows = [...(await rowsById(context, model, ids)).values()];
  const displays = await displaysOf(context, model, rows);
  return new Map(rows.map(({ id }, place) => [id, displays[place]!]));
}

@Resolver()
export class NameRuleResolver {
  @Query(() => JsonScalar, {
    description:
      'What applying a rule would do: a list of `interface_id`, `device`, `module`, `current_name` and `new_names`.',
  })
  @Guarded(mayOn('view', nameRule))
  async interface_name_rule_preview(
    @Ctx() context: Context,
    @Arg('id', () => ID, RULE_ID) id: string,
  ): Promise<object[]> {
    const renames = await renamesBy(context, id);
    const devices = await visibleNames(
      context,
      models.device,
      renames.map(({ ports }) => ports[0].device_id),
    );
    const modules = await visibleNames(
      context,
      models.deviceModule,
      renames.map(({ ports }) => ports[0].module_id!),
    );
    return renames.map(({ ports: [port], names }) => ({
      interface_id: port.id,
      device: devices.get(port.device_id) ?? null,
      module: modules.get(port.module_id!) ?? null,
      current_name: port.name,
      new_names: names,
    }));
  }

  @Mutation(() => Int, {
    description:
      'Applies a rule to installed modules, and tells how many interfaces it renamed or added.',
  })
  @Guarded(allGuards(may('change', models.deviceInterface), mayOn('view', nameRule)))
  interface_name_rule_apply(
    @Ctx() outer: Context,
    @Arg('id', () => ID, RULE_ID) id: string,
    @Arg('interface_ids', () => [ID], {
      nullable: true,
      description: 'Limits it to these interfaces.',
    })
    only?: string[] | null,
  ): Promise<number> {
    return writeTransaction(outer, async (context) => {
      await takeLocks(context, [`interface-name-rule:${toId(id)}`]);
      return carryOut(context, await renamesBy(context, id, only));
    });
  }

  @Query(() => String, { description: 'Rules as a YAML file.' })
  @Guarded(may('view', nameRule))
  interface_name_rule_export(
    @Ctx() context: Context,
    @Arg('ids', () => [ID], { nullable: true, description: 'The rules; all unless given.' })
    ids?: string[] | null,
  ): Promise<string> {
    return exportRules(context, ids?.map(toId));
  }

  @Mutation(() => [objectTypeOf(nameRule)], {
    description: 'Creates the rules of a YAML file, all or none.',
  })
  @Guarded(may('add', nameRule))
  interface_name_rule_import(
    @Ctx() context: Context,
    @Arg('yaml', () => String, { description: 'The text of the file.' }) yaml: string,
  ): Promise<Rule[]> {
    return importRules(context, yaml);
  }
}

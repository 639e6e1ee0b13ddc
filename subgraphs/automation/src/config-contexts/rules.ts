import { rule, schemaFault, violationsOf, type WriteHook } from '@plinth/kit';
import { configContext, configContextProfile } from '@plinth/schema/models';

const aProfileHoldsASchema = rule(configContextProfile, (profiles, { changed, refuse }) => {
  for (const profile of profiles) {
    const fault = profile.schema && changed(profile, 'schema') && schemaFault(profile.schema);
    if (fault) refuse(profile, 'schema', fault);
  }
});

const dataFitsItsProfile = rule(configContext, async (contexts, { changed, load, refuse }) => {
  const affected = contexts.filter((context) => changed(context, 'data', 'profile'));
  const profiles = await load(
    configContextProfile,
    affected.map(({ profile_id }) => profile_id),
  );
  for (const context of affected) {
    const schema = profiles.get(context.profile_id ?? 0)?.schema;
    for (const violation of schema ? violationsOf(schema, context.data) : [])
      refuse(context, 'data', `It does not fit the schema of the profile: ${violation}`);
  }
});

export const configContextRules: readonly WriteHook[] = [aProfileHoldsASchema, dataFitsItsProfile];

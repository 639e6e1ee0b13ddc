import { prepare, rule, schemaFault, type WriteHook, violationsOf } from '@plinth/kit';
import { moduleType, moduleTypeProfile } from '@plinth/schema/models';

const profilesHoldAJsonSchema = rule(moduleTypeProfile, (profiles, { changed, refuse }) => {
  for (const row of profiles) {
    const fault = row.schema && changed(row, 'schema') && schemaFault(row.schema);
    if (fault) refuse(row, 'schema', fault);
  }
});

const attributesAreMerged = prepare(moduleType, (types, { before, changed }) => {
  for (const row of types) {
    if (row.attribute_data && !changed(row, 'profile'))
      row.attribute_data = { ...before(row)?.attribute_data, ...row.attribute_data };
  }
});

const attributesFollowTheProfile = rule(moduleType, async (types, { changed, load, refuse }) => {
  const rows = types.filter((row) => changed(row, 'profile', 'attribute_data'));
  const profiles = await load(
    moduleTypeProfile,
    rows.map((row) => row.profile_id),
  );
  for (const row of rows) {
    const schema = profiles.get(row.profile_id!)?.schema;
    for (const message of schema ? violationsOf(schema, row.attribute_data ?? {}) : [])
      refuse(row, 'attribute_data', message);
  }
});

export const attributeHooks: WriteHook[] = [
  profilesHoldAJsonSchema,
  attributesAreMerged,
  attributesFollowTheProfile,
];

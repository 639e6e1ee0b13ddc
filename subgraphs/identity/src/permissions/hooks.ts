import { rule, type WriteHook } from '@plinth/kit';
import { findModel } from '@plinth/schema';
import { objectPermission } from '@plinth/schema/models';
import { constraintProblem } from './permission-setting.ts';

/** An imported permission with broken constraints can still be renamed or disabled. */
export const constraintsFitEveryType: WriteHook = rule(
  objectPermission,
  (permissions, { changed, refuse }) => {
    for (const row of permissions.filter((one) => changed(one, 'constraints', 'object_types'))) {
      const models = row.object_types.flatMap((key) => findModel(key) ?? []);
      const problem = models
        .map((model) => constraintProblem(model, row.constraints))
        .find(Boolean);
      if (problem) refuse(row, 'constraints', problem);
    }
  },
);

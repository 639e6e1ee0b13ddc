import {
  findRows,
  type Model,
  models,
  type PluginCommand,
  rowsById,
  updateObjects,
  writeTransaction,
} from 'plinth/plugin';
import { deviceProfile, moduleProfile } from '../models.ts';
import { ART, slugOf } from './catalogue.ts';

const KINDS: readonly (readonly [profile: Model, type: Model, column: string])[] = [
  [deviceProfile, models.deviceType, 'device_type_id'],
  [moduleProfile, models.moduleType, 'module_type_id'],
];

export const assignArt: PluginCommand = {
  name: 'assign-art',
  summary:
    'Gives line art to each profile without a picture whose model contains the name of some.',
  async run(outer, _, print) {
    const longestFirst = ART.toSorted((a, b) => b.key.length - a.key.length);
    const count = await writeTransaction(outer, async (context) => {
      let assigned = 0;
      for (const [profile, type, column] of KINDS) {
        const bare = (await findRows(context, profile)).filter(
          (row) => !row.line_art && !row.front_image,
        );
        const types = await rowsById(
          context,
          type,
          bare.map((row) => row[column] as number),
        );
        const changes = bare.flatMap((row) => {
          const words = `-${slugOf(String(types.get(row[column] as number)!.model))}-`;
          const art = longestFirst.find(({ key }) => words.includes(`-${key}-`));
          return art ? [{ id: row.id, line_art: art.key }] : [];
        });
        assigned += (await updateObjects(context, profile, changes)).length;
      }
      return assigned;
    });
    print(`Profiles that got line art: ${count}.`);
  },
};

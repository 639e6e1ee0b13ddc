import { loadRow, prepare, readPath, selectionOf, type WriteHook } from '@plinth/kit';
import { modelOf } from '@plinth/schema';
import { notification } from '@plinth/schema/models';

const MAX_LENGTH = 200;

/** For one that is written through the API. Its author names only what they may view. */
export const aNotificationNamesItsObject: WriteHook = prepare(
  notification,
  async (rows, { callerContext, before }) => {
    const named = rows.map(async (row) => {
      const { object_type: type, object_id: id } = row;
      const earlier = before(row);
      if (!type || !id || (earlier?.object_type === type && earlier.object_id === id)) return;
      const model = modelOf(type);
      const visible = await loadRow(callerContext, selectionOf(model, []), id);
      const display = visible && (await readPath(callerContext, model, visible, 'display'));
      row.object_repr = [...(display ?? '')].slice(0, MAX_LENGTH).join('');
    });
    await Promise.all(named);
  },
);

import { type Context, type ListArguments, naming } from '@plinth/kit';
import { exportLibrary } from '../device-types/export.ts';
import { typeNamed } from '../import/type-names.ts';
import { type ExportedList, exportList } from './export.ts';

/** A filtered list as a file. The format `library` is that of the community's device types. */
export function download(
  context: Context,
  type: string,
  format: string,
  args: ListArguments,
): Promise<ExportedList> {
  const model = naming('type', () => typeNamed(type));
  return format === 'library'
    ? exportLibrary(context, model, args)
    : exportList(context, model, format, args);
}

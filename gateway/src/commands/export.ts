import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { download, typeNamed } from '@plinth/automation';
import { naming } from '@plinth/kit';
import { Command } from 'commander';
import { OperatorError } from '../operator-error.ts';
import {
  connectable,
  type ConnectionOptions,
  localContext,
  printable,
  remote,
} from './connection.ts';
import { withRuntime } from './lifetime.ts';

interface Options extends ConnectionOptions {
  readonly format?: string;
  readonly output?: string;
}

/** A file gets its name only once it is whole. */
async function save(chunks: AsyncIterable<string | Uint8Array>, output?: string): Promise<void> {
  const partial = `${output}.${process.pid}.partial`;
  try {
    await pipeline(chunks, output ? createWriteStream(partial) : process.stdout, { end: !!output });
    if (output) await rename(partial, output);
  } catch (error) {
    if (output) await rm(partial, { force: true });
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EPIPE') return;
    throw syscall && output ? new OperatorError(`Cannot write ${output} (${code}).`) : error;
  }
}

async function exportType(type: string, filters: string[], options: Options): Promise<void> {
  const model = naming('type', () => typeNamed(type));
  const format =
    options.format ??
    (extname(options.output ?? '')
      .slice(1)
      .replace('yml', 'yaml') ||
      'csv');
  const query = new URLSearchParams();
  for (const filter of filters) {
    const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(filter) ?? [];
    if (!name) throw new OperatorError(`A filter looks like site=ams1, not "${filter}".`);
    query.append(name, value);
  }
  if (options.url) {
    if (!model.rest) throw new OperatorError(`${model.key} can only be exported on the server.`);
    query.set('download', format);
    const response = await remote(options, `${model.rest.path}?${query.toString()}`);
    if (!response.ok)
      throw new OperatorError(
        printable(
          `The server answered ${response.status}: ${(await response.text()).slice(0, 1000)}`,
        ),
      );
    return save(response.body!, options.output);
  }
  const ordering = query.get('ordering')?.split(',');
  query.delete('ordering');
  const params = Object.fromEntries([...query.keys()].map((name) => [name, query.getAll(name)]));
  await withRuntime(async (runtime) => {
    const { chunks } = await download(await localContext(runtime, options), model.key, format, {
      params,
      ordering,
    });
    await save(chunks, options.output);
  });
}

export const exportCommand: Command = connectable(
  new Command('export')
    .summary('write a list of objects to a file')
    .description('Writes the objects of a type in a form that imports again.')
    .argument('<type>', 'such as dcim.device, or devices')
    .argument('[filters...]', 'as in REST, such as site=ams1')
    .option(
      '--format <format>',
      'csv, xlsx, json or yaml; for device and module types also library',
    )
    .option('-o, --output <file>', 'where to write, in place of standard output'),
).action(exportType);

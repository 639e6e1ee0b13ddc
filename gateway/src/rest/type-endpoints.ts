import type { Model, Operation } from '@plinth/schema';
import type { Endpoint, Method } from './endpoint.ts';
import { describe } from './options.ts';
import { detail, list } from './reads.ts';
import { create, remove, update } from './writes.ts';

type Entry = [Method, Operation | undefined, summary: string, Endpoint['answer']];

/** What a declared type serves at its list's path and at each object's. */
export function endpointsOf(model: Model): Endpoint[] {
  if (!model.rest) return [];
  const { name, plural, operations, rest } = model;
  const changes = (what: string): Entry[] => [
    [
      'PUT',
      'update',
      `Changes ${what}, given all required fields.`,
      (call) => update(model, call, true),
    ],
    [
      'PATCH',
      'update',
      `Changes the given fields of ${what}.`,
      (call) => update(model, call, false),
    ],
    ['DELETE', 'delete', `Deletes ${what}.`, (call) => remove(model, call)],
    ['OPTIONS', undefined, `Describes the fields of ${plural}.`, (call) => describe(model, call)],
  ];
  const at = (path: string, entries: Entry[]): Endpoint[] =>
    entries
      .filter(([, needs]) => !needs || operations.includes(needs))
      .map(([method, , summary, answer]) => ({ method, path, summary, answer }));
  return [
    ...at(rest.path, [
      ['GET', undefined, `Lists ${plural}.`, (call) => list(model, call)],
      ['POST', 'create', `Creates one ${name}, or a list of them.`, (call) => create(model, call)],
      ...changes(`several ${plural} by ID`),
    ]),
    ...at(`${rest.path}{id}/`, [
      ['GET', undefined, `Reads one ${name}.`, (call) => detail(model, call)],
      ...changes(`one ${name}`),
    ]),
  ];
}

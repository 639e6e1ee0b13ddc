import { type ObjectDifference, typeNamed } from '@plinth/automation';
import { naming } from '@plinth/kit';
import { Command } from 'commander';
import { stringify } from 'yaml';
import { connectable, connected, type ConnectionOptions } from './connection.ts';
import { DIFFERENCE, linesOf, LISTED_CHANGES, print } from './reports.ts';

const keyOf = (type?: string): string | undefined =>
  type && naming('type', () => typeNamed(type)).key;

const AT =
  'query ($type: String!, $id: ID!, $time: DateTime!) { state: object_at(type: $type, id: $id, time: $time) }';

const BETWEEN = `query ($start: DateTime!, $end: DateTime, $type: String, $id: ID, $offset: Int) {
  changes: changes_between(start: $start, end: $end, type: $type, id: $id, offset: $offset,
    limit: ${LISTED_CHANGES}) ${DIFFERENCE}
}`;

const at = connectable(
  new Command('at')
    .description('show an object as it was')
    .argument('<time>', 'in ISO 8601; in UTC unless it has an offset')
    .argument('<type>', 'such as dcim.device')
    .argument('<id>', 'the ID of the object'),
).action((time: string, type: string, id: string, options: ConnectionOptions) =>
  connected(options, async (ask) => {
    const { state } = await ask<{ state: object | null }>(AT, { type: keyOf(type), id, time });
    print([state ? stringify(state).trimEnd() : 'It did not exist then.']);
  }),
);

const between = connectable(
  new Command('between')
    .description('show the net difference over a period')
    .argument('<start>', 'in ISO 8601; in UTC unless it has an offset')
    .argument('[end]', 'now, unless given')
    .option('--type <type>', 'only objects of this type')
    .option('--id <id>', 'only this object of the type'),
).action(
  (
    start: string,
    end: string | undefined,
    options: ConnectionOptions & { type?: string; id?: string },
  ) =>
    connected(options, async (ask) => {
      for (let offset = 0; ; offset += LISTED_CHANGES) {
        const variables = { start, end, type: keyOf(options.type), id: options.id, offset };
        const { changes } = await ask<{ changes: ObjectDifference[] }>(BETWEEN, variables);
        if (changes.length > 0 || offset === 0)
          print(changes.length > 0 ? changes.flatMap(linesOf) : ['No changes.']);
        if (changes.length < LISTED_CHANGES) return;
      }
    }),
);

export const historyCommand: Command = new Command('history')
  .description('read the past')
  .addCommand(at)
  .addCommand(between);

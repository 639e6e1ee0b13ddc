import type { ChangeReport, ObjectDifference } from '@plinth/automation';
import { printable } from './connection.ts';

export const DIFFERENCE = '{ action object_type object_id display fields { name before after } }';
export const REPORT = `{ request_id created updated deleted notes changes ${DIFFERENCE} }`;

/** Enough for any plan that someone reads. */
export const LISTED_CHANGES = 10_000;

const SIGNS: Readonly<Record<string, string>> = { create: '+', update: '~', delete: '-' };
const LONGEST_VALUE = 200;

function shown(value: unknown): string {
  const text = JSON.stringify(value ?? null);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

export function linesOf({ action, object_type, display, fields }: ObjectDifference): string[] {
  const values = fields.map(({ name, before, after }) => {
    const value =
      action === 'update' ? `${shown(before)} → ${shown(after)}` : shown(after ?? before);
    return `    ${name}: ${value}`;
  });
  return [`${SIGNS[action]} ${object_type} ${display.replaceAll('\n', ' ')}`, ...values];
}

export function print(lines: readonly string[]): void {
  console.log(printable(lines.join('\n')));
}

export function printReport(report: ChangeReport, dry: boolean | undefined): void {
  const { created, updated, deleted, changes, notes, request_id: request } = report;
  const total = created + updated + deleted;
  const [made, changed, gone] = [created, updated, deleted].map((count) =>
    count.toLocaleString('en-US'),
  );
  const summary = dry
    ? `Would create ${made}, change ${changed} and delete ${gone}. Nothing was kept.`
    : `Created ${made}, changed ${changed} and deleted ${gone}.`;
  print([
    ...changes.flatMap(linesOf),
    ...(changes.length > 0 && total > changes.length
      ? [`… and ${total - changes.length} more.`]
      : []),
    ...notes.map((note) => `Note: ${note}`),
    total === 0 ? 'No changes.' : summary,
    ...(request ? [`To reverse it: plinth undo ${request}`] : []),
  ]);
}

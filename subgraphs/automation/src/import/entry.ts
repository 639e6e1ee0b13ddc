import type { AnyRow, Model } from '@plinth/schema';
import type { Place } from '../files/problems.ts';
import type { Reference } from './references.ts';

export type Fields = Record<string, unknown>;

/** A field whose value is other objects, which must be found before it can be written. */
export interface Link {
  readonly field: string;
  readonly references: readonly Reference[];
  /** The IDs that the stored object has here, which settle a name that several objects share. */
  readonly current?: readonly number[];
  readonly put: (input: Fields, ids: number[]) => void;
  /** Why it is not settled, as of the last search. */
  fault?: string;
  /** Its target may still be created. */
  missing?: boolean;
  written?: boolean;
}

/** One object of a file, on its way into the database. */
export interface Entry {
  readonly model: Model;
  readonly place: Place;
  /** The values that are still to be written. */
  input: Fields;
  readonly links: Link[];
  /** The file's heading for a field. */
  readonly headingOf: (field: string) => string;
  /** Set once the object is known, by the file's ID or by a first write. */
  row?: AnyRow;
  created?: boolean;
  state: 'waiting' | 'done' | 'failed';
}

export const isSettled = ({ references }: Link): boolean =>
  references.every(({ id }) => id !== undefined);

export const idsOf = ({ references }: Link): number[] => references.map(({ id }) => id!);

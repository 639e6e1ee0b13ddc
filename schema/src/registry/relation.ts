import type { FieldOptions } from '../declare/fields.ts';
import type { Model } from '../declare/model.ts';

/** One side of a join. */
export interface End {
  readonly table: string;
  /** Absent for the table of a many-to-many link. */
  readonly model?: Model;
  readonly column: string;
  /** The column is an array, any of whose items may match. */
  readonly array?: boolean;
  /** A column of this table that must hold a given object type. */
  readonly typed?: readonly [column: string, key: string];
}

export interface Hop {
  readonly from: End;
  readonly to: End;
}

/** A way from one type to another, whatever stores it. */
export interface Relation {
  readonly name: string;
  readonly source: Model;
  readonly target: Model;
  readonly many: boolean;
  /** Chains of joins; the relation holds what any of them reaches. */
  readonly routes: readonly (readonly Hop[])[];
  /**
   * `field`: declared on the source. `reverse`: the way back of a field on the target.
   * `implied`: usable in paths, but no field of the API.
   */
  readonly origin: 'field' | 'reverse' | 'implied';
  /** For a way back, the name of the target's field that it reverses. */
  readonly reverses?: string;
  readonly description?: FieldOptions['description'];
}

export function reversed(routes: Relation['routes']): Hop[][] {
  return routes.map((route) => route.map(({ from, to }) => ({ from: to, to: from })).reverse());
}

/** The column of the source that holds the target's ID, if the relation is a plain link. */
export function linkColumn({ routes }: Relation): string | undefined {
  const [hop, next] = routes[0] ?? [];
  if (!hop || next || routes.length > 1) return undefined;
  const plain =
    hop.to.column === 'id' && !hop.from.array && !hop.from.typed && hop.from.column !== 'id';
  return plain ? hop.from.column : undefined;
}

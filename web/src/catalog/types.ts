import type { ComponentType } from 'react';

/** What the `object_types` query answers with. Its reference describes each field. */
export interface ObjectType {
  readonly key: string;
  readonly app: string;
  readonly name: string;
  readonly plural: string;
  readonly console_path: string | null;
  readonly rest_path: string | null;
  readonly graphql_name: string;
  readonly graphql_type: string;
  readonly graphql_field: string;
  readonly features: readonly string[];
  readonly operations: readonly string[];
  readonly permitted: readonly string[];
  readonly constrained: readonly string[];
  readonly colored: boolean;
  readonly belongs_to: string | null;
}

export interface TypeDetails extends ObjectType {
  readonly summary: string;
  readonly tree: boolean;
  readonly actions: readonly string[];
  readonly list_columns: readonly string[];
  readonly clone: readonly string[];
  readonly search_shows: readonly string[];
  readonly fields: readonly Field[];
  readonly ways_back: readonly WayBack[];
  readonly filters: readonly Filter[];
}

export interface Choice {
  readonly value: string | number;
  readonly label: string;
  readonly color?: string | null;
  readonly group?: string | null;
}

export interface Field {
  readonly name: string;
  readonly label: string;
  readonly kind: string;
  readonly role?: string;
  readonly description?: string;
  readonly obvious?: boolean | null;
  readonly many?: boolean;
  readonly required?: boolean;
  readonly nullable?: boolean;
  readonly readable?: boolean;
  readonly writable?: boolean;
  readonly sortable?: boolean;
  readonly costly?: boolean | null;
  readonly confidential?: boolean | null;
  readonly quiet?: boolean | null;
  readonly default?: unknown;
  readonly choices?: readonly Choice[] | null;
  readonly targets?: readonly string[] | null;
  readonly narrow_by?: Readonly<Record<string, string>> | null;
  readonly limit_to?: Params | null;
  readonly columns?: readonly [type: string, id: string] | null;
  readonly selection?: string | null;
  readonly counts?: string | null;
  readonly group?: string | null;
  readonly unit?: string | null;
  /** The field that `unit` names, where it is no symbol. */
  readonly unitField?: Field;
  /** For a feature's column: the fields that it reads, and what it makes of them. */
  readonly parts?: readonly Field[];
  readonly asks?: string;
  readonly cell?: ComponentType<CellProps>;
}

export interface CellProps {
  readonly row: Row;
  readonly parts: readonly Field[];
}

export interface WayBack {
  readonly name: string;
  readonly label: string;
  readonly target: string;
  readonly many: boolean;
  readonly params: Readonly<Record<string, string>>;
  readonly preset: Readonly<Record<string, string>> | null;
}

export interface Filter {
  readonly name: string;
  readonly label: string;
  readonly kind: string;
  readonly target?: string | null;
  readonly choices?: readonly Choice[] | null;
  readonly lookups: readonly string[];
}

/** REST-style filters, or the fields that a form starts with. */
export type Params = Readonly<Record<string, string | readonly string[]>>;

export interface Named {
  readonly id: string;
  readonly display: string;
  readonly color?: string | null;
  readonly __typename?: string;
}

export interface Row extends Named {
  readonly [field: string]: unknown;
}

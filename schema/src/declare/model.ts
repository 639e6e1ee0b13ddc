import type { SQL } from 'drizzle-orm';
import type { JsonObject } from '../kinds/json.ts';
import type { ComputedField, Derivation, TallyField } from './computed.ts';
import type { ValueField } from './fields.ts';
import type { GraphqlFilter, ParamFilter, Where } from './filters.ts';
import type { GenericField, LinkField, ManyField, PathField } from './links.ts';
import type { Relation } from '../registry/relation.ts';

export type Field =
  | ValueField
  | LinkField
  | ManyField
  | GenericField<object>
  | PathField
  | ComputedField
  | TallyField;

export type Fields = Readonly<Record<string, Field>>;

/** Opt-in behaviour, under NetBox's names. */
export type Feature =
  | 'bookmarks'
  | 'change_logging'
  | 'cloning'
  | 'contacts'
  | 'custom_fields'
  | 'custom_links'
  | 'custom_validation'
  | 'event_rules'
  | 'export_templates'
  | 'image_attachments'
  | 'jobs'
  | 'journaling'
  | 'notifications'
  | 'synced_data'
  | 'tags';

export type Operation = 'create' | 'update' | 'delete';

export interface Unique {
  /** Field names. A link stands for its column, a link to any type for both of its columns. */
  readonly fields: readonly string[];
  readonly ignoreCase?: readonly string[];
  /** Links whose being empty counts as a value. Other nulls never collide. */
  readonly nullsEqual?: readonly string[];
  /** Holds only for rows in which these fields are set (not null, blank or false), or unset. */
  readonly when?: Readonly<Record<string, 'set' | 'unset'>>;
}

export interface Index {
  readonly name: string;
  /** Column names, or SQL over unqualified columns. */
  readonly on: readonly (string | SQL)[];
  readonly using?: 'btree' | 'gin' | 'gist' | 'spgist';
  readonly where?: SQL;
}

export interface Declaration<F extends Fields> {
  /** As in a sentence: `rack reservation`, `IP address`. Other names derive from it. */
  readonly name: string;
  readonly plural?: string;
  readonly summary: string;
  /** Where it is not `<app>_<type>`. */
  readonly table?: string;
  readonly features?: readonly Feature[];
  /** Adds `_depth`, `level`, `lineage` and `subtree`, and lists depth first. Needs `parent`. */
  readonly tree?: boolean;
  /** Too many to count for each page. Its migration must call `plinth_keep_count('<table>')`. */
  readonly plentiful?: boolean;
  readonly fields: F;
  /** A field's name, or how to derive the text. `name` unless given. */
  readonly display?: string | Derivation<Columns<F> & { id: number }, string>;
  /** Field names or paths, with `-` to descend. A link stands for its target's ordering. */
  readonly ordering?: readonly string[];
  readonly unique?: readonly (readonly string[] | Unique)[];
  /** What identifies an object, for a type without a unique constraint. */
  readonly naturalKey?: readonly string[];
  /** What identifies an object to which none of its unique constraints applies. */
  readonly fallbackKey?: Unique;
  readonly indexes?: readonly Index[];
  /** The field that a filter named after a link compares. `slug`, else `name`, unless given. */
  readonly handle?: string;
  /** Filters beyond those that every field and link gets, or in their place. */
  readonly filters?: Readonly<Record<string, ParamFilter>>;
  /** What `q` looks in: paths, or a condition. Its name and searched texts unless given. */
  readonly quickSearch?: readonly string[] | ((term: string) => Where);
  /** The fields of the brief form, besides `id`, `url` and `display`. */
  readonly brief?: readonly string[];
  /** The fields that a search hit shows as context. */
  readonly searchShows?: readonly string[];
  /** The fields that cloning copies. */
  readonly clone?: readonly string[];
  /** The console's default columns. */
  readonly listColumns?: readonly string[];
  /** What callers may do; everything unless given. */
  readonly operations?: readonly Operation[];
  /** Permission actions beyond view, add, change and delete. */
  readonly actions?: readonly string[];
  readonly access?: Access;
  /** Storage only: no GraphQL type, REST endpoint or page. */
  readonly internal?: boolean;
  /** The link whose target's change log also shows this type's changes. */
  readonly changesRelateTo?: string;
  readonly rest?: RestOptions | false;
  /** The console's path, where it is not the REST path without `/api`. */
  readonly consolePath?: string | false;
  readonly graphql?: GraphqlOptions;
}

export interface Access {
  /** Any caller who is let in may view it. */
  readonly open?: boolean;
  /** Needs no grant of its own: it is visible when the target of this link is. */
  readonly governedBy?: string;
  /** Needs its own grant, and is hidden with the target of this link. */
  readonly hiddenWith?: string;
  /** Visible only to the user that this link names, whatever the grants say. */
  readonly privateTo?: string;
  /** A boolean that lifts `privateTo` where it is true. */
  readonly sharedIf?: string;
  /** For values that quote or count other objects. Answers, filters and orderings all see the masked value. */
  readonly masks?: Readonly<Record<string, Mask>>;
}

/** What the caller of a statement may view. */
export interface Sight {
  readonly seesAll: (model: Model) => boolean;
  /** The condition that the row with this alias is visible. */
  readonly sees: (model: Model, row: SQL) => SQL;
}

/** A column's value, less what the caller may not know. */
export type Mask = (value: SQL, row: SQL, sight: Sight) => SQL;

export interface RestOptions {
  /** Where it is not `/api/<app>/<plural-in-kebab-case>/`. */
  readonly path?: string;
  /** Ways back that answers hold too, such as a provider's `accounts`. */
  readonly include?: readonly string[];
  /** Fields answered as the bare value or ID, not as `{value, label}` or a brief object. */
  readonly plain?: readonly string[];
  /** By link, the fields of its target that are answered as bare values there. */
  readonly plainWithin?: Readonly<Record<string, readonly string[]>>;
  /** Numbers answered as text with a decimal point, such as "0.0". */
  readonly asText?: readonly string[];
  /** Inputs that NetBox's REST lacks, and that a body may therefore hold to no effect. */
  readonly ignored?: readonly string[];
  /** Fields that a PUT empties if it leaves them out. All others keep their values. */
  readonly emptiedByPut?: readonly string[];
  /** Links answered as their target's handle, such as the slug of a tag. */
  readonly byHandle?: readonly string[];
  /** Links answered with these fields of the target, not with its brief form. */
  readonly nested?: Readonly<Record<string, readonly string[]>>;
  /** By link, further keys of its target's form, and the link of this type that each shows. */
  readonly addedWithin?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Objects of several types that are answered as `{object_type, object_id, object}`. */
  readonly withType?: readonly string[];
  /** REST's name for a field, where GraphQL has another. */
  readonly rename?: Readonly<Record<string, string>>;
}

export interface GraphqlOptions {
  /** `Device` gives `DeviceType`, `DeviceFilter` and `DeviceInput`. */
  readonly name?: string;
  /** `device` gives `device_list`, `device_create` and so on. */
  readonly field?: string;
  /** The object type's and the filter's names, where they do not follow from `name`. */
  readonly type?: string;
  readonly filter?: string;
  readonly filters?: Readonly<Record<string, GraphqlFilter>>;
  /** A field's scalar where it is not the kind's usual one, such as `Int` for a big integer. */
  readonly scalars?: Readonly<Record<string, string>>;
  /** Fields of NetBox's schema that are always empty: the type that each lists, or `JSON`. */
  readonly vacant?: Readonly<Record<string, string>>;
}

/** One stored column, with the field that it belongs to. */
export interface Column extends ValueField {
  readonly name: string;
  readonly field: string;
}

type Settled = 'fields' | 'features' | 'unique' | 'display' | 'rest' | 'graphql' | 'consolePath';

/** A declaration with its defaults filled in. */
export interface Model<R = AnyRow> extends Omit<Declaration<Fields>, Settled> {
  readonly key: string;
  readonly app: string;
  readonly plural: string;
  readonly table: string;
  readonly features: ReadonlySet<Feature>;
  /** Those that features add too; a link to any type also lists its two columns here. */
  readonly fields: ReadonlyMap<string, Field>;
  readonly columns: ReadonlyMap<string, Column>;
  /** Every link and way back, by name. Filled when the type is registered. */
  readonly relations: Map<string, Relation>;
  readonly unique: readonly Unique[];
  readonly ordering: readonly string[];
  readonly operations: readonly Operation[];
  readonly rest?: RestOptions & { readonly path: string };
  readonly consolePath?: string;
  readonly graphql: GraphqlOptions &
    Required<Pick<GraphqlOptions, 'name' | 'field' | 'type' | 'filter'>>;
  /** Carries the type only. */
  readonly row?: R;
}

export interface AnyRow {
  id: number;
  [column: string]: unknown;
}

type Generic<Name extends string, O> = O extends {
  columns: readonly [infer T extends string, infer I extends string];
}
  ? Pair<T, I, O>
  : Pair<`${Name}_type`, `${Name}_id`, O>;

type Pair<T extends string, I extends string, O> = O extends { required: true }
  ? Record<T, string> & Record<I, number>
  : Record<T, string | null> & Record<I, number | null>;

type Intersection<U> = (U extends unknown ? (value: U) => void : never) extends (
  value: infer I,
) => void
  ? I
  : never;

/** The stored columns of a set of fields. */
export type Columns<F> = {
  -readonly [K in keyof F as F[K] extends { role: 'value' } ? K : never]: F[K] extends ValueField<
    infer T
  >
    ? T
    : never;
} & {
  -readonly [
    K in keyof F & string as F[K] extends { role: 'link' } ? `${K}_id` : never
  ]: F[K] extends LinkField<infer T> ? T : never;
} & Intersection<
    {
      [K in keyof F & string]: F[K] extends { role: 'generic'; type?: infer O }
        ? Generic<K, O>
        : never;
    }[keyof F & string]
  >;

/** Columns that features add; absent from the rows of a type without the feature. */
interface FeatureColumns extends AnyRow {
  created?: string | null;
  last_updated?: string | null;
  custom_field_data?: JsonObject;
  tags?: number[];
}

/** A row of the type. Many-to-many IDs are there only while it is being written. */
export type Row<F> = FeatureColumns &
  Columns<F> & { -readonly [K in keyof F as F[K] extends { role: 'many' } ? K : never]?: number[] };

/** `RowOf<typeof site>` */
export type RowOf<M> = M extends Model<infer R> ? R : never;

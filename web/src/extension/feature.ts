import type { Icon } from '@tabler/icons-react';
import type { ComponentType, ReactNode } from 'react';
import type { Write } from '../api/client.ts';
import type { CellProps, Field, ObjectType, Params, Row, TypeDetails } from '../catalog/types.ts';
import type { Draft, Drafts } from '../forms/drafts.ts';

/** `() => import('./page.tsx')`, of a file whose default export is the component. */
export type Load<Props> = () => Promise<{ default: ComponentType<Props> }>;

export interface PageProps {
  /** What the route's `:name` parts matched. */
  readonly params: Readonly<Record<string, string | undefined>>;
}

export interface ObjectProps {
  readonly type: TypeDetails;
  /** With the fields that its page shows. */
  readonly object: Row;
  /** Whether the user may do an action to this object. */
  readonly may: (action: string) => boolean;
}

export interface ListProps {
  readonly type: TypeDetails;
  /** The filters in force. */
  readonly params: Params;
  readonly ordering?: string;
  /** The names of the columns shown. */
  readonly columns: readonly string[];
  /** How many rows are selected. */
  readonly selectedCount: number;
  readonly selectedIds: () => Promise<string[]>;
}

export interface FormProps {
  readonly type: TypeDetails;
  /** The whole form, as text. It has `id` when an object is being changed. */
  readonly drafts: Drafts;
}

export interface ControlProps extends FormProps {
  readonly field: Field;
  readonly value: Draft;
  readonly error?: string;
  /** Whether it edits several objects at once. `drafts` then has only the fields that change. */
  readonly several?: boolean;
  /** Sets this field, and with `others` further ones. */
  readonly onChange: (value: Draft, others?: Drafts) => void;
}

export interface Slot<Props> {
  /** The keys of the types that get it, or a test. All of them unless given. */
  readonly on?: readonly string[] | ((type: ObjectType) => boolean);
  readonly component: Load<Props>;
  /** The lower comes first; 100 unless given. */
  readonly order?: number;
}

export interface Tab extends Slot<ObjectProps> {
  /** The last part of its address. */
  readonly name: string;
  readonly label: string;
  /** The type whose generic tab it takes the place and the count of. */
  readonly replaces?: string;
  /** What it lists, for a count of its own. */
  readonly tally?: (object: Row) => { type: string; params: Params };
  /** False leaves that count out. */
  readonly counted?: boolean;
  /** Leaves the tab out while that count is zero. */
  readonly onlyIfAny?: boolean;
  /** Further fields of the object for `when` to read, as a GraphQL selection. */
  readonly asks?: string;
  readonly when?: (object: Row) => boolean;
}

export interface Panel extends Slot<ObjectProps> {
  /** Below the attributes, beside them (unless given), or across the top. */
  readonly place?: 'main' | 'side' | 'top';
  /** Fields that it shows, which the attributes then leave out. */
  readonly shows?: readonly string[];
}

/** One without a component leaves the field out of forms. */
export interface Control extends Partial<Slot<ControlProps>> {
  /** The kind of field that it edits, or the field's name, which wins. */
  readonly kind?: string;
  readonly field?: string;
}

export interface MenuEntry {
  /** An existing section, such as `IPAM`, or a new one. */
  readonly section: string;
  /** For a new section. */
  readonly icon?: Icon;
  readonly label: string;
  readonly path: string;
  /** The key of the type that it lists, which gives it an Add shortcut. */
  readonly type?: string;
  readonly when?: () => boolean;
}

/** A heading in a form and among the attributes, and the fields below it, in their order. */
export interface FormSection extends Pick<Slot<never>, 'on' | 'order'> {
  readonly heading: string;
  readonly fields: readonly string[];
  /** A form leaves it out while this fails and its fields are empty. */
  readonly when?: (drafts: Drafts) => boolean;
}

/** A column that lists offer beside those of the fields, or in place of the one with its name. */
export interface Column extends Pick<Slot<never>, 'on' | 'order'> {
  readonly name: string;
  readonly label: string;
  /** The fields that it reads. */
  readonly from: readonly string[];
  /** What else it selects, in GraphQL. */
  readonly asks?: () => string;
  readonly cell: ComponentType<CellProps>;
}

/** The default export of a feature's `feature.ts`. Every visit loads it, so it imports little. */
export interface Feature {
  /** Patterns such as `/reports/:name`. They win over the pages that a type gets. */
  readonly routes?: readonly { readonly path: string; readonly component: Load<PageProps> }[];
  /** Gives the address that another one stands for, such as one of NetBox's. */
  readonly redirect?: (path: string, params: Params) => string | undefined;
  readonly menu?: readonly MenuEntry[];
  /** The heading of a detail page, in place of the object's `display`. */
  readonly titles?: readonly (Pick<Slot<never>, 'on'> & { title(object: Row): string })[];
  readonly tabs?: readonly Tab[];
  readonly panels?: readonly Panel[];
  readonly objectActions?: readonly Slot<ObjectProps>[];
  readonly listActions?: readonly Slot<ListProps>[];
  /** Shown while rows are selected. */
  readonly selectionActions?: readonly Slot<ListProps>[];
  readonly columns?: readonly Column[];
  readonly controls?: readonly Control[];
  readonly formSections?: readonly FormSection[];
  /** Shown below a form's fields. */
  readonly formPanels?: readonly Slot<FormProps>[];
  /** Always mounted, in the top bar. One that renders nothing can keep a subscription. */
  readonly header?: readonly Slot<object>[];
  /** What it returns goes into the notice of the write, as an Undo button would. */
  readonly onWrite?: (write: Write) => ReactNode | void;
}

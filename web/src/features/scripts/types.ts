export interface Variable {
  readonly name: string;
  readonly kind: string;
  readonly label: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly required: boolean;
  readonly widget?: string;
  readonly min_value?: number;
  readonly max_value?: number;
  readonly choices?: readonly (readonly [string | number, string])[];
  readonly model?: string;
  readonly query_params?: Readonly<Record<string, unknown>>;
  readonly context?: Readonly<Record<string, string | undefined>>;
  readonly null_option?: string;
  readonly selector?: boolean;
  readonly quick_add?: boolean;
}

export interface ScriptForm {
  readonly name: string;
  readonly description: string;
  readonly commit_default: boolean;
  readonly scheduling_enabled: boolean;
  readonly notifications_default: string;
  readonly is_report: boolean;
  readonly groups: readonly { readonly title: string; readonly variables: readonly Variable[] }[];
}

/** What is entered, by variable. Each is a list of texts, of which most kinds have one. */
export type Entries = Readonly<Record<string, readonly string[]>>;

export interface InputProps {
  readonly variable: Variable;
  readonly entries: Entries;
  readonly error?: string;
  readonly onChange: (values: string[]) => void;
}

export const isMulti = ({ kind }: Variable): boolean => kind.startsWith('Multi');

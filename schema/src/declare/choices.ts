export interface Choice<T extends string | number = string | number> {
  readonly value: T;
  readonly label: string;
  /** A colour's name, for badges. */
  readonly color?: string;
  /** The heading that it is listed under. */
  readonly group?: string;
  /** Its name in the GraphQL enum. */
  readonly constant: string;
}

export interface ChoiceSet<T extends string | number = string | number> {
  /** `DeviceStatus` becomes the GraphQL enum `DeviceStatusEnum`. */
  readonly name: string;
  readonly enumName: string;
  readonly options: readonly Choice<T>[];
  find(value: string | number): Choice<T> | undefined;
}

export type ChoiceEntry<T> = readonly [
  value: T,
  label: string,
  more?: { readonly color?: string; readonly group?: string; readonly constant?: string },
];

/** Entries that are listed under one heading. */
export function grouped<const T>(
  group: string,
  entries: readonly ChoiceEntry<T>[],
): ChoiceEntry<T>[] {
  return entries.map(([value, label, more]) => [value, label, { ...more, group }]);
}

export interface ChoiceSetOptions {
  /** Enum constants are this prefix and the value in upper case, unless an entry has its own. */
  readonly prefix?: string;
  readonly enumName?: string;
}

export function choices<const T extends string | number>(
  name: string,
  entries: readonly ChoiceEntry<T>[],
  { prefix, enumName = `${name}Enum` }: ChoiceSetOptions = {},
): ChoiceSet<T> {
  const options = entries.map(([value, label, more]) => {
    const word = String(value).toUpperCase().replace(/\W/g, '_');
    return { value, label, constant: prefix ? `${prefix}_${word}` : word, ...more };
  });
  const byValue = new Map(options.map((option) => [String(option.value), option]));
  return { name, enumName, options, find: (value) => byValue.get(String(value)) };
}

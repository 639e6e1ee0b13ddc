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
  /** For a plugin, before the server starts. A value that it already has is left alone. */
  add(entry: ChoiceEntry<string>): void;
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
  const optionOf = ([value, label, more]: ChoiceEntry<T>): Choice<T> => {
    const word = String(value).toUpperCase().replace(/\W/g, '_');
    return { value, label, constant: prefix ? `${prefix}_${word}` : word, ...more };
  };
  const options = entries.map(optionOf);
  const byValue = new Map(options.map((option) => [String(option.value), option]));
  const add = (entry: ChoiceEntry<string>): void => {
    if (byValue.has(entry[0])) return;
    options.push(optionOf(entry as ChoiceEntry<T>));
    byValue.set(entry[0], options.at(-1)!);
  };
  return { name, enumName, options, add, find: (value) => byValue.get(String(value)) };
}

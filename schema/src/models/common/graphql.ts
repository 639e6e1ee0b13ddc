import type { GraphqlFilter } from '../../declare/index.ts';

/** Where the filter inputs of NetBox's GraphQL schema depart from what fields imply. */

type Tuning = Record<string, GraphqlFilter>;

/** These fields take the given input type. */
export function typedAs(input: string, ...fields: string[]): Tuning {
  return Object.fromEntries(fields.map((name) => [name, { input }]));
}

/** These REST-style filters are offered too; with `input`, as that type. */
export function fromParams(params: readonly string[], input?: string): Tuning {
  return Object.fromEntries(params.map((param) => [param, { param, input }]));
}

/** `console_ports` as another name of `consoleports`, and so on. */
export function spacedAliases(...names: string[]): Tuning {
  return Object.fromEntries(names.map((name) => [name, { field: name.replaceAll('_', '') }]));
}

export function vacantFilter(input: string): GraphqlFilter {
  return { vacant: true, input };
}

import type { Model } from '@plinth/schema';
import type { Context } from '../runtime/context.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Subgraph } from '../runtime/subgraph.ts';
import type { Endpoint } from './endpoint.ts';
import type { RackInsets } from './rack-insets.ts';

/** Runs as `plinth <plugin> <name>`, without permissions. */
export interface PluginCommand {
  readonly name: string;
  readonly summary: string;
  /** By their flags, such as `--dry-run` or `--device-type <model>`. `run` gets them in camelCase. */
  readonly options?: Readonly<Record<string, string>>;
  run(
    context: Context,
    options: Record<string, unknown>,
    print: (line: string) => void,
  ): Promise<void>;
}

/** A box on the console's page of an object. */
export interface Panel {
  readonly types: readonly string[];
  readonly title: string;
  /** Markdown for an object that the caller may view, or nothing for no box. */
  render(context: Context, object: { type: string; id: number }): Promise<string | undefined>;
}

export interface PluginParts extends Omit<Subgraph, 'name' | 'apps' | 'plugins'> {
  /** In lower case with hyphens. It names the plugin's migrations, so it must not change. */
  readonly name: string;
  readonly version: string;
  readonly summary: string;
  /** The releases of Plinth that it works with, as a range such as `>=0.1.0 <2`. */
  readonly plinth: string;
  readonly models?: readonly Model[];
  /** Under `/api/plugins/`. */
  readonly endpoints?: readonly Endpoint[];
  readonly commands?: readonly PluginCommand[];
  readonly panels?: readonly Panel[];
  readonly rackInsets?: RackInsets;
  /** Checks its settings further before anything runs. What it throws stops the start. */
  readonly check?: (runtime: Runtime) => void | Promise<void>;
  /** Adds its part to the demo network, in the same transaction. */
  readonly demo?: (context: Context) => Promise<void>;
}

export interface Plugin extends PluginParts {
  /** Holds `migrations/`. */
  readonly folder: string;
}

/** Makes what a plugin's module exports by default. */
export function definePlugin(parts: PluginParts): PluginParts {
  return parts;
}

export function pluginsOf({ subgraphs }: Pick<Runtime, 'subgraphs'>): readonly Plugin[] {
  return subgraphs.flatMap(({ plugins = [] }) => plugins);
}

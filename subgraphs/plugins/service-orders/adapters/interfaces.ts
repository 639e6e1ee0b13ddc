import type { Context } from 'plinth/plugin';

export interface Directory {
  exists(context: Context, id: number): Promise<boolean>;
  /** For each ID, in order. Null where there is nothing that the caller may see. */
  displayNames(context: Context, ids: readonly number[]): Promise<(string | null)[]>;
}

export interface NewCircuit {
  readonly reference: string;
  readonly providerId: number;
  readonly typeId: number;
  readonly kbps: number;
  readonly siteIds: readonly [a: number, z: number];
}

export interface CircuitReader extends Directory {
  providerExists(context: Context, id: number): Promise<boolean>;
  typeExists(context: Context, id: number): Promise<boolean>;
  /** In kbps, or null without one. */
  rateOf(context: Context, id: number): Promise<number | null>;
}

export interface CircuitWriter {
  /** Gives the new circuit's ID. */
  create(context: Context, circuit: NewCircuit): Promise<number>;
  upgrade(context: Context, id: number, kbps: number): Promise<void>;
}

export interface Outcome {
  readonly id: number;
  readonly name: string;
  readonly status: string;
  readonly error: string;
}

export interface Notifier {
  announce(context: Context, outcome: Outcome): Promise<void>;
}

export interface Adapters {
  readonly circuits: CircuitReader & CircuitWriter;
  readonly locations: Directory;
  readonly notifications?: Notifier;
}

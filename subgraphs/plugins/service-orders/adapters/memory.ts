import type { Context } from 'plinth/plugin';
import type {
  CircuitReader,
  CircuitWriter,
  Directory,
  NewCircuit,
  Notifier,
  Outcome,
} from './interfaces.ts';

/** It starts with the sites 1 and 2. */
class MemoryLocations implements Directory {
  names = new Map<number, string>();

  constructor() {
    this.reset();
  }

  reset(): void {
    this.names = new Map([
      [1, 'Site 1'],
      [2, 'Site 2'],
    ]);
  }

  exists(_: Context, id: number): Promise<boolean> {
    return Promise.resolve(this.names.has(id));
  }

  displayNames(_: Context, ids: readonly number[]): Promise<(string | null)[]> {
    return Promise.resolve(ids.map((id) => this.names.get(id) ?? null));
  }
}

/** It knows the provider 1 and the type 1. A circuit's ID is its place in `made`, from 1. */
class MemoryCircuits implements CircuitReader, CircuitWriter {
  made: NewCircuit[] = [];

  reset(): void {
    this.made = [];
  }

  exists(_: Context, id: number): Promise<boolean> {
    return Promise.resolve(!!this.made[id - 1]);
  }

  displayNames(_: Context, ids: readonly number[]): Promise<(string | null)[]> {
    return Promise.resolve(ids.map((id) => this.made[id - 1]?.reference ?? null));
  }

  providerExists(_: Context, id: number): Promise<boolean> {
    return Promise.resolve(id === 1);
  }

  typeExists(context: Context, id: number): Promise<boolean> {
    return this.providerExists(context, id);
  }

  rateOf(_: Context, id: number): Promise<number | null> {
    return Promise.resolve(this.made[id - 1]?.kbps ?? null);
  }

  create(_: Context, circuit: NewCircuit): Promise<number> {
    return Promise.resolve(this.made.push(circuit));
  }

  upgrade(_: Context, id: number, kbps: number): Promise<void> {
    this.made[id - 1] = { ...this.made[id - 1]!, kbps };
    return Promise.resolve();
  }
}

class MemoryNotifier implements Notifier {
  announced: Outcome[] = [];

  reset(): void {
    this.announced = [];
  }

  announce(_: Context, outcome: Outcome): Promise<void> {
    this.announced.push(outcome);
    return Promise.resolve();
  }
}

export const locations: MemoryLocations = new MemoryLocations();
export const circuits: MemoryCircuits = new MemoryCircuits();
export const notifications: MemoryNotifier = new MemoryNotifier();

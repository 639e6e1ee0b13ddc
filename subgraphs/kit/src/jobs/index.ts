export * from './define.ts';
export * from './enqueue.ts';
export * from './events.ts';

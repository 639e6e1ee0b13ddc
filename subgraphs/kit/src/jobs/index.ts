export * from './define.ts';
export * from './enqueue.ts';

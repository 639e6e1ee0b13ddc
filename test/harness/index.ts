import './matchers.ts';

export * from './client.ts';
export * from './conformance.ts';
export * from './databases.ts';
export * from './processes.ts';
export * from './programs.ts';
export * from './reference.ts';
export * from './samples.ts';
export * from './use-plinth.ts';

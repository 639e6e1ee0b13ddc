export * from './database/embedded.ts';
export * from './database/migrate.ts';
export * from './http/server.ts';
export * from './installation.ts';
export * from './netbox-import/index.ts';
export * from './open-runtime.ts';
export * from './operator-error.ts';
export * from './subgraphs.ts';

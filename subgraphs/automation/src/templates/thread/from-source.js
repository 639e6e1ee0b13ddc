import { register } from 'tsx/esm/api';

// A thread does not inherit the loader that lets its parent run TypeScript.
register();
await import('./main.ts');

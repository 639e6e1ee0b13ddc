export * from './dcim/site.ts';

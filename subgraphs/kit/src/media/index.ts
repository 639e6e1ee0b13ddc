export * from './bucket-listing.ts';
export * from './images.ts';
export * from './store.ts';
export * from './unused.ts';
export * from './uploads.ts';
export * from './svg.ts';

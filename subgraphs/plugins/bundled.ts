/** The plugins that come with Plinth, by their folders. One that is off is never loaded. */
export const bundledPlugins: Readonly<Record<string, () => Promise<{ default: unknown }>>> = {
  'device-view': () => import('./device-view/index.ts'),
  bgp: () => import('./bgp/index.ts'),
  'interface-naming': () => import('./interface-naming/index.ts'),
  cabinets: () => import('./cabinets/index.ts'),
  wdm: () => import('./wdm/index.ts'),
  certificates: () => import('./certificates/index.ts'),
  'service-orders': () => import('./service-orders/index.ts'),
};

import type { ReactNode } from 'react';
import { Lazy } from '../extension/registry.tsx';

const load = (): Promise<typeof import('./rendered-markdown.tsx')> =>
  import('./rendered-markdown.tsx');

export function Markdown({ text }: { text: string }): ReactNode {
  return <Lazy load={load} props={{ text }} fallback={<p data-loading>{text}</p>} />;
}

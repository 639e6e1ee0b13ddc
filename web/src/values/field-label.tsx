import type { ReactNode } from 'react';
import { capitalised } from '../catalog/catalog.ts';
import { fieldOf, useType } from '../catalog/details.ts';

/** A field's label, and until its type has loaded, the words of its name. */
export function FieldLabel({ type: key, name }: { type: string; name: string }): ReactNode {
  const type = useType(key).data;
  const label = type && fieldOf(type, name)?.label;
  return label ?? capitalised(name.replace(/^cf_/, '').replaceAll('_', ' '));
}

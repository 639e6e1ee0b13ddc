import type { ReactNode } from 'react';
import { counted } from '../catalog/catalog.ts';
import type { Field, TypeDetails } from '../catalog/types.ts';
import type { Drafts } from './drafts.ts';
import { expandDrafts, patternedFields } from './expansion.ts';

export function PatternPreview({
  type,
  fields,
  drafts,
}: {
  type: TypeDetails;
  fields: Field[];
  drafts: Drafts;
}): ReactNode {
  try {
    const [{ name }] = patternedFields(fields, drafts) as [Field];
    const names = expandDrafts(fields, drafts).map((one) => one[name]);
    const shown = names.length > 4 ? [...names.slice(0, 2), '…', names.at(-1)] : names;
    return `Create ${counted(names.length, type)}: ${shown.join(', ')}`;
  } catch (error) {
    return (error as Error).message;
  }
}

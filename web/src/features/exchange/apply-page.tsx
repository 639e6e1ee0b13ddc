import { Page } from '@console';
import { Checkbox, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FileSource, inputsOf, isGiven, NO_SOURCE } from './file-source.tsx';
import { PreviewForm } from './preview-form.tsx';
import { REPORT } from './report.tsx';

const APPLY = `mutation ($files: [FileInput!]!, $dry: Boolean, $set: String, $prune: Boolean) {
  report: apply(files: $files, dry_run: $dry, set: $set, prune: $prune, limit: 1000) ${REPORT} }`;

const EXAMPLE =
  'dcim.rack:\n  - { name: R1, site: Oslo }\ndcim.site:\n  - { name: Oslo, slug: oslo }';

export default function ApplyPage(): ReactNode {
  const [source, setSource] = useState(NO_SOURCE);
  const [set, setSet] = useState('');
  const [ticked, setTicked] = useState(false);
  const prune = ticked && set !== '';
  return (
    <Page
      title="Plan and apply"
      subtitle="Describe objects of any types, in any order. Applying the same text again changes nothing."
    >
      <PreviewForm
        operation={APPLY}
        variables={async () => ({ files: await inputsOf(source), set, prune })}
        entered={[source, set, prune]}
        ready={isGiven(source)}
        verbs={['Plan', 'Apply']}
      >
        <FileSource
          multiple
          value={source}
          onChange={setSource}
          description="YAML with lists of objects under their types."
          example={EXAMPLE}
        />
        <TextInput
          label="Set"
          description="A name under which Plinth remembers what these files create."
          maw={420}
          value={set}
          onChange={(event) => setSet(event.currentTarget.value)}
        />
        <Checkbox
          label="Delete what the set created and the files no longer hold"
          disabled={set === ''}
          checked={prune}
          onChange={(event) => setTicked(event.currentTarget.checked)}
        />
      </PreviewForm>
    </Page>
  );
}

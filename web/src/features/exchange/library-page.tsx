import { Page } from '@console';
import { type ReactNode, useState } from 'react';
import { FileSource, inputsOf, isGiven, NO_SOURCE } from './file-source.tsx';
import { PreviewForm } from './preview-form.tsx';
import { REPORT } from './report.tsx';

const IMPORT = `mutation ($files: [FileInput!]!, $dry: Boolean) {
  outcome: import_device_types(files: $files, dry_run: $dry) { problems { file row column message } report ${REPORT} } }`;

const EXAMPLE =
  'manufacturer: Acme\nmodel: X1\nu_height: 1\ninterfaces:\n  - name: eth0\n    type: 1000base-t';

export default function LibraryPage(): ReactNode {
  const [source, setSource] = useState(NO_SOURCE);
  return (
    <Page
      title="Import device types"
      subtitle="Device and module types in the format of the community's library. A bad file is left out, and the rest load."
    >
      <PreviewForm
        operation={IMPORT}
        variables={async () => ({ files: await inputsOf(source) })}
        entered={[source]}
        ready={isGiven(source)}
        verbs={['Preview', 'Import']}
      >
        <FileSource
          multiple
          value={source}
          onChange={setSource}
          description="YAML files, and images named after a type's slug, such as acme-x1.front.png."
          example={EXAMPLE}
        />
      </PreviewForm>
    </Page>
  );
}

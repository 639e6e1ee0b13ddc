import {
  allTypes,
  Card,
  Choose,
  navigate,
  Page,
  type TypeDetails,
  typeOptions,
  useType,
} from '@console';
import { NativeSelect, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useSearch } from 'wouter';
import { FileSource, inputsOf, isGiven, NO_SOURCE } from './file-source.tsx';
import { PreviewForm } from './preview-form.tsx';
import { REPORT } from './report.tsx';
import { SecretsGate } from './secrets-gate.tsx';
import { mayImport } from './writable.ts';

const IMPORT = `mutation ($type: String!, $file: FileInput!, $dry: Boolean, $dates: String, $decimal: String,
    $encoding: String, $sheet: String, $note: String) {
  report: import_file(type: $type, file: $file, dry_run: $dry, date_order: $dates, decimal_mark: $decimal,
    encoding: $encoding, sheet: $sheet, changelog_message: $note) ${REPORT} }`;

const DETECT = { value: '', label: 'As the file shows' };
const DATES = [
  DETECT,
  { value: 'dmy', label: 'Day first' },
  { value: 'mdy', label: 'Month first' },
];
const MARKS = [DETECT, { value: '.', label: 'Point' }, { value: ',', label: 'Comma' }];
const LISTED_CHOICES = 8;

function Columns({ type }: { type: TypeDetails }): ReactNode {
  return (
    <Card flush>
      <details>
        <summary className="card-body">The columns of {type.plural}</summary>
        <table className="table problems">
          <tbody>
            {type.fields
              .filter(({ writable }) => writable)
              .map(({ name, required, description, choices }) => (
                <tr key={name}>
                  <td className="code">{name}</td>
                  <td>{required && 'Required'}</td>
                  <td className="muted">
                    {description}{' '}
                    {choices
                      ?.slice(0, LISTED_CHOICES)
                      .map(({ value }) => value)
                      .join(', ')}
                    {(choices?.length ?? 0) > LISTED_CHOICES && ', …'}
                  </td>
                </tr>
              ))}
          </tbody>
        </table>
      </details>
    </Card>
  );
}

export default function ImportPage(): ReactNode {
  const keys = allTypes()
    .filter(mayImport)
    .map(({ key }) => key);
  const asked = new URLSearchParams(useSearch()).get('type');
  const key = keys.find((one) => one === asked);
  const { data } = useType(key ?? keys[0] ?? 'dcim.site');
  const type = data?.key === key ? data : undefined;
  const [source, setSource] = useState(NO_SOURCE);
  const [options, setOptions] = useState({
    dates: '',
    decimal: '',
    encoding: '',
    sheet: '',
    note: '',
  });
  const bound = (name: keyof typeof options): object => ({
    value: options[name],
    onChange: ({ currentTarget: { value } }: { currentTarget: { value: string } }) =>
      setOptions({ ...options, [name]: value }),
  });
  const required = type?.fields
    .filter((field) => field.required && field.writable)
    .map(({ name }) => name);
  return (
    <Page
      title={`Import ${type?.plural ?? 'a file'}`}
      subtitle="A row updates the object with its ID or natural key, or creates one. All rows are written, or none."
    >
      <div className="stack">
        {key === 'secrets.secret' && <SecretsGate />}
        <PreviewForm
          operation={IMPORT}
          variables={async () => ({ type: key, file: (await inputsOf(source))[0], ...options })}
          entered={[key, source, options]}
          ready={!!key && isGiven(source)}
          verbs={['Preview', 'Import']}
        >
          <Choose
            label="Type"
            options={typeOptions(keys)}
            value={key ? [key] : []}
            onChange={([chosen]) =>
              navigate(chosen ? `/import/?type=${chosen}` : '/import/', { replace: true })
            }
          />
          <FileSource
            value={source}
            onChange={setSource}
            description="CSV, TSV, XLSX, JSON or YAML."
            example={required?.join(',') ?? ''}
          />
          <div className="exchange-options">
            <NativeSelect label="Dates" data={DATES} {...bound('dates')} />
            <NativeSelect label="Decimal mark" data={MARKS} {...bound('decimal')} />
            <TextInput label="Encoding" placeholder={DETECT.label} {...bound('encoding')} />
            <TextInput label="Sheet" placeholder="The one with these columns" {...bound('sheet')} />
            <TextInput label="Note for the change log" {...bound('note')} />
          </div>
        </PreviewForm>
        {type && <Columns type={type} />}
      </div>
    </Page>
  );
}

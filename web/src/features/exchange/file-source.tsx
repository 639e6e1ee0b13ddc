import { FileInput, Textarea } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import type { ReactNode } from 'react';

/** Chosen files, or else text that was typed or pasted. */
export interface Source {
  readonly files: File[];
  readonly text: string;
}

export const NO_SOURCE: Source = { files: [], text: '' };

export const isGiven = ({ files, text }: Source): boolean => files.length > 0 || text.trim() !== '';

/** The bytes go as they are, since the server works out their encoding. */
function encoded(file: File): Promise<object> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () =>
      resolve({ name: file.name, base64: (reader.result as string).replace(/^data:(.*,)?/, '') });
    reader.onerror = () =>
      reject(new Error(`${file.name} cannot be read. If it has changed, choose it again.`));
    reader.readAsDataURL(file);
  });
}

export async function inputsOf({ files, text }: Source): Promise<object[]> {
  return files.length > 0 ? Promise.all(files.map(encoded)) : [{ name: 'text', text }];
}

interface Props {
  readonly value: Source;
  readonly onChange: (source: Source) => void;
  readonly description: string;
  readonly example: string;
  readonly multiple?: boolean;
}

export function FileSource({ value, onChange, description, example, multiple }: Props): ReactNode {
  const { files, text } = value;
  return (
    <>
      <FileInput
        label={multiple ? 'Files' : 'File'}
        description={description}
        placeholder="Choose…"
        leftSection={<IconUpload size={15} aria-hidden />}
        multiple={multiple}
        clearable
        clearButtonProps={{ 'aria-label': 'Remove the files' }}
        value={multiple ? files : (files[0] ?? null)}
        valueComponent={() =>
          files.length > 3 ? `${files.length} files` : files.map(({ name }) => name).join(', ')
        }
        onChange={(chosen: File | File[] | null) =>
          onChange({ text, files: [chosen ?? []].flat() })
        }
      />
      {files.length === 0 && (
        <Textarea
          className="exchange-source"
          label="Or paste the text"
          placeholder={example}
          rows={7}
          resize="vertical"
          spellCheck={false}
          value={text}
          onChange={(event) => onChange({ files, text: event.currentTarget.value })}
        />
      )}
    </>
  );
}

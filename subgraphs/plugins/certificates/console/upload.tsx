import { controlLabels, type ControlProps } from '@console';
import { Button, FileButton, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';

async function textOf(file: File): Promise<string> {
  const text = await file.text();
  if (text.includes('-----BEGIN ')) return text;
  return btoa(
    Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(
      '',
    ),
  );
}

export default function Upload(props: ControlProps): ReactNode {
  const { field, value, onChange } = props;
  return (
    <div className="stack">
      <Textarea
        {...controlLabels(props)}
        rows={5}
        classNames={{ input: 'code' }}
        value={String(value)}
        onChange={({ target }) => onChange(target.value)}
      />
      <div className="row">
        <FileButton onChange={(file) => void (file && textOf(file).then(onChange))}>
          {(button) => (
            <Button variant="default" {...button}>
              Choose a {field.label} file
            </Button>
          )}
        </FileButton>
      </div>
    </div>
  );
}

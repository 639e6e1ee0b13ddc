import { invalid } from '@plinth/kit';
import type { BodyField } from './input.ts';

/** A body sent as a form. A file becomes a `data:` URL, which is how GraphQL takes an upload. */
export class Form {
  private constructor(readonly entries: readonly (readonly [name: string, value: string])[]) {}

  static async parse(bytes: Buffer, contentType: string): Promise<Form> {
    const data = await new Response(bytes, { headers: { 'content-type': contentType } })
      .formData()
      .catch(() => {
        throw invalid(undefined, 'The body is not the form that its Content-Type announces.');
      });
    const entries = [...data].map(async ([name, value]) => {
      if (typeof value === 'string') return [name, value] as const;
      const content = Buffer.from(await value.arrayBuffer()).toString('base64');
      const about = `application/octet-stream;name=${encodeURIComponent(value.name)}`;
      return [name, `data:${about};base64,${content}`] as const;
    });
    return new Form(await Promise.all(entries));
  }

  /** The JSON that says the same. A form has only text, so the fields decide what is a list. */
  asBody(fields: ReadonlyMap<string, BodyField>): Record<string, unknown> {
    const read = ({ kind, name }: BodyField, text: string): unknown => {
      if (kind?.scalar === 'JSON') return jsonOrText(text);
      if (kind || name === 'changelog_message') return text;
      return text === '' ? null : jsonOrText(text);
    };
    const body: Record<string, unknown> = {};
    for (const [key, field] of fields) {
      const values = this.entries
        .filter(([name]) => name === key)
        .map(([, text]) => read(field, text));
      if (values.length > 0) body[key] = field.many ? values : values.at(-1);
    }
    return body;
  }
}

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

import { SaxesParser } from 'saxes';

export interface StoredFile {
  readonly path: string;
  readonly stored: Date;
  readonly size: number;
}

/** One page of S3's ListObjectsV2, and the token of the next. */
export function parseListing(xml: string): { files: StoredFile[]; next?: string } {
  const [parser, files] = [new SaxesParser(), [] as StoredFile[]];
  const last = new Map<string, string>();
  let text = '';
  parser.on('opentag', () => (text = ''));
  parser.on('text', (more) => (text += more));
  parser.on('closetag', ({ name }) => {
    last.set(name, text);
    if (name === 'Contents')
      files.push({
        path: last.get('Key') ?? '',
        stored: new Date(last.get('LastModified') ?? ''),
        size: Number(last.get('Size')),
      });
  });
  parser.write(xml).close();
  return { files, next: last.get('NextContinuationToken') };
}

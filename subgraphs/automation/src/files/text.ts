import type { FileInput } from '../change-reports/types.ts';
import { Unreadable } from './problems.ts';

export interface DecodedText {
  readonly text: string;
  /** Set where the encoding was a guess. */
  readonly note?: string;
}

export function bytesOf({ text, base64 }: FileInput): Buffer {
  if ((typeof text === 'string') === (typeof base64 === 'string'))
    throw new Unreadable('Give either its text or its base64.');
  if (typeof text === 'string') return Buffer.from(text);
  if (/[^\w+/=\s-]/.test(base64!)) throw new Unreadable('Its base64 holds other characters.');
  return Buffer.from(base64!, 'base64');
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 4).toString('hex');
  if (start === 'fffe0000' || start === '0000feff')
    throw new Unreadable('It is in UTF-32. Save it as UTF-8.');
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (start.startsWith('fffe') || /^(?!00)..00(?!00)..00$/.test(start)) return 'utf-16le';
  if (start.startsWith('feff') || /^00(?!00)..00(?!00)..$/.test(start)) return 'utf-16be';
  return undefined;
}

function decoded(bytes: Buffer, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // In one call, some versions of Node read Windows-1252 as Latin-1 and lose € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    if (error instanceof RangeError) throw new Unreadable(`No encoding is called "${encoding}".`);
    return undefined;
  }
}

/** Western text has an accent here and there. Whole words of them are another alphabet. */
const ANOTHER_ALPHABET = /[\u0080-\uffff]{4}|[\u0080-\u009f]/;

function guessed(bytes: Buffer): DecodedText {
  const text = decoded(bytes, 'utf-8');
  if (text !== undefined) return { text };
  const lenient = bytes.toString('utf8');
  const [sound, broken] = [/[\u0080-\ufffc]/g, /\ufffd/g].map(
    (one) => lenient.match(one)?.length ?? 0,
  );
  if (sound! >= broken!) {
    const row = lenient.slice(0, lenient.indexOf('\ufffd')).split('\n').length;
    throw new Unreadable('The file is UTF-8, but a character here is not.', { row, unit: 'line' });
  }
  const western = decoded(bytes, 'windows-1252');
  if (western === undefined || ANOTHER_ALPHABET.test(western))
    throw new Unreadable(
      'It is neither UTF-8 nor Windows-1252 text. Save it as UTF-8, or name its encoding.',
    );
  const note =
    'The file is not UTF-8, and was read as Windows-1252. If accents look wrong, name its encoding.';
  return { text: western, note };
}

/** Lines end in `\n`, whatever they ended in. */
export function decodeText(bytes: Buffer, given?: string | null): DecodedText {
  const encoding = markedEncoding(bytes) ?? given;
  const { text, note } = encoding
    ? { text: decoded(bytes, encoding), note: undefined }
    : guessed(bytes);
  if (text === undefined) throw new Unreadable(`It is not valid ${encoding}.`);
  if (text.includes('\0')) throw new Unreadable('It is not a text file.');
  const unmarked = text.replace(/^\uFEFF+/, '');
  // Old DOS programs end a file with Ctrl-Z.
  const body = unmarked.endsWith('\x1a') ? unmarked.slice(0, -1) : unmarked;
  return { text: body.replace(/\r\r?\n?/g, (end) => (end === '\r\r' ? '\n\n' : '\n')), note };
}

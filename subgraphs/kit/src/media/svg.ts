/** SVG that is safe to embed. Plain strings never are, and are escaped wherever they go. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | false | null | undefined;
type Attributes = Readonly<Record<string, string | number | false | null | undefined>>;

function escaped(text: string): string {
  // XML has no way to write most control characters.
  return text
    .replace(/[^\P{Cc}\t\n]|[\uFFFE\uFFFF]/gu, '')
    .replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function element(name: string, attributes: Attributes, ...content: Content[]): Markup {
  const written = Object.entries(attributes).flatMap(([key, value]) => {
    if (typeof value === 'number') return ` ${key}="${Math.round(value * 100) / 100}"`;
    return value ? ` ${key}="${escaped(value)}"` : [];
  });
  const inner = content.map((one) => (one instanceof Markup ? one.text : escaped(one || '')));
  return new Markup(`<${name}${written.join('')}>${inner.join('')}</${name}>`);
}

const THEME = `
  svg { --ink: #1a1d21; --muted: #5f6772; --surface: #f6f7f9; --line: #d5d9df; --strong: #494f58 }
  @media (prefers-color-scheme: dark) {
    svg { --ink: #e7e9ec; --muted: #a0a7b1; --surface: #24272c; --line: #3a3f46; --strong: #7b838e }
  }
  text { font: 12px system-ui, sans-serif; fill: var(--ink); dominant-baseline: central }`;

export interface Canvas {
  readonly width: number;
  readonly height: number;
  readonly title: string;
  /** CSS of ours. It can use the theme's `--ink`, `--muted`, `--surface`, `--line` and `--strong`. */
  readonly style: string;
}

export function svgDocument(
  { width, height, title, style }: Canvas,
  ...content: Content[]
): string {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
  };
  return element(
    'svg',
    attributes,
    element('title', {}, title),
    element('style', {}, THEME + style),
    ...content,
  ).text;
}

/** Black or white, whichever reads better on a colour of six hex digits. */
export function inkOn(color: string): string {
  const [red = 0, green = 0, blue = 0] = [0, 2, 4].map(
    (at) => (parseInt(color.slice(at, at + 2), 16) / 255) ** 2.2,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.22 ? '#000' : '#fff';
}

/** The text, cut to about the width that it may take. */
export function fitted(text: string, width: number, fontSize: number): string {
  const [letters, room] = [[...text], Math.max(2, Math.floor(width / (fontSize * 0.58)))];
  return letters.length > room ? `${letters.slice(0, room - 1).join('')}…` : text;
}

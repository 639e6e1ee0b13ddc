import { element, type Markup } from 'plinth/plugin';
import type { Box } from '../geometry.ts';

const LIGHT =
  '--c-ink:#20242c;--c-edge:#59616e;--c-back:#f4f5f7;--c-band:#e8eaee;--c-metal:#c9ced6;--c-face:#fff;--c-hole:#59616e;--c-glass:#dcebe2;--c-copper:#d9975f';
const DARK =
  '--c-ink:#e6e8ec;--c-edge:#99a1ae;--c-back:#16181e;--c-band:#20232b;--c-metal:#414753;--c-face:#2f343f;--c-hole:#0d0f13;--c-glass:#27423a;--c-copper:#9a6237';

/** Every rule starts at `.cab`, because the console puts the drawing straight into its page. */
const STYLE = `
.cab{${LIGHT}} @media (prefers-color-scheme:dark){.cab{${DARK}}}
.cab[data-theme=light],[data-theme=light] .cab{${LIGHT}} .cab[data-theme=dark],[data-theme=dark] .cab{${DARK}}
.cab text{font-family:system-ui,sans-serif;fill:var(--c-ink);text-anchor:middle;dominant-baseline:central}
.cab .caption{text-anchor:end;fill:var(--c-edge)}
.cab :is(.interior,.face,.part,.hole,.glass,.metal,.copper,.bay,.anonymous,.pin,.lamp){stroke:var(--c-edge);stroke-width:.35;stroke-linejoin:round}
.cab .interior{fill:var(--c-back);stroke-width:.8} .cab .band{fill:var(--c-band)} .cab .cut{fill:var(--c-back)}
.cab :is(.metal,.anonymous){fill:var(--c-metal)} .cab .copper{fill:var(--c-copper)}
.cab :is(.face,.part){fill:var(--c-face)} .cab .face{stroke-width:.5} .cab .hole{fill:var(--c-hole)}
.cab .glass{fill:var(--c-glass)} .cab .lamp{fill:var(--c-metal)} .cab .tag{fill:var(--c-face);opacity:.88}
.cab .holes{fill:none;stroke:var(--c-back);stroke-linecap:round}
.cab .bay{fill:var(--c-back);fill-opacity:.7;stroke-dasharray:2 1.5}
.cab .free{fill:transparent} .cab a:is(:hover,:focus-visible)>.free{fill:#4c6ef5;fill-opacity:.18}
.cab a:hover>.face{stroke-width:1.1} .cab .thumb{opacity:.7}`;

export interface Frame {
  readonly title: string;
  /** In millimetres. */
  readonly view: Box;
  readonly width: number;
  readonly height: number;
  readonly theme?: string;
}

export function documentOf(
  { title, view, width, height, theme }: Frame,
  ...content: Markup[]
): string {
  const viewBox = [view.x, view.y, view.width, view.height].map((one) => +one.toFixed(2)).join(' ');
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    class: 'cab',
    role: 'group',
    'aria-label': title,
    'data-theme': theme,
    width,
    height,
    viewBox,
  };
  return element('svg', attributes, element('style', {}, STYLE), ...content).text;
}

export const moved = ({ x, y }: Pick<Box, 'x' | 'y'>): string =>
  `translate(${+x.toFixed(2)} ${+y.toFixed(2)})`;

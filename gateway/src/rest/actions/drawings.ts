import { Answer, type Call } from '../endpoint.ts';

export const wantsSvg = ({ query }: Call): boolean => query.get('render') === 'svg';

/** Opened as a page, a drawing can still load nothing and run nothing. */
export function svgAnswer(svg: string): Answer {
  return new Answer(200, svg, {
    'content-type': 'image/svg+xml; charset=utf-8',
    'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
  });
}

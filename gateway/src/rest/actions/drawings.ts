import type { Call } from '../endpoint.ts';

export { svgAnswer } from '@plinth/kit';

export const wantsSvg = ({ query }: Call): boolean => query.get('render') === 'svg';

import { type Context, createObjects, findRows, models } from 'plinth/plugin';
import { deviceView } from './view.ts';

const bank = (prefix: string, start: number, count: number, pattern = 'top-odd'): string =>
  `            - sequence: { prefix: "${prefix}", start: ${start}, count: ${count}, pattern: ${pattern} }`;

const banks = (prefix: string, starts: number[], count: number, pattern?: string): string[] =>
  starts.map((start) => bank(prefix, start, count, pattern));

function layout(management: string, sections: string[]): string {
  return `canvas: { columns: 8, cell_size: 26 }
views:
  front:
    rows:
      - group:
          sections:
${sections.join('\n')}
      - spacer: 1
      - elements: [{ key: ${management}, label: M }]`;
}

const LAYOUTS: Readonly<Record<string, string>> = {
  '7050CX3-32S': layout('management-1', banks('ethernet-', [1, 9, 17, 25], 8)),
  '7050SX3-48YC8': layout('management-1', [
    ...banks('ethernet-', [1, 17, 33], 16),
    bank('ethernet-', 49, 8),
  ]),
  'EX3400-24P': layout('me-0', [
    ...banks('ge-0-', [0, 12], 12, 'top-even'),
    bank('xe-2-', 0, 4, 'top-even'),
  ]),
  MX204: layout('fxp-0', [bank('et-0-', 0, 4, 'top-even'), bank('xe-1-', 0, 8, 'top-even')]),
};

export async function demo(context: Context): Promise<void> {
  const types = await findRows(context, models.deviceType, {
    where: { model__in: Object.keys(LAYOUTS) },
  });
  const views = types.map(({ id, model }) => ({
    device_type: id,
    render_mode: 'svg',
    yaml_layout: LAYOUTS[model],
  }));
  await createObjects(context, deviceView, views);
}

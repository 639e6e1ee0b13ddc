/** Each unit is a thousand of the one before. */
const SCALES = [
  ['kbit/s', 'Mbit/s', 'Gbit/s', 'Tbit/s'],
  ['B', 'kB', 'MB', 'GB', 'TB', 'PB'],
];

const scaleFrom = (unit: string): string[] => {
  const scale = SCALES.find((units) => units.includes(unit)) ?? [unit];
  return scale.slice(scale.indexOf(unit));
};

/** In the largest unit that loses no digit: 2.5 Gbit/s, but 1,544 kbit/s. */
export function quantityText(amount: number, unit: string): string {
  const scale = scaleFrom(unit);
  const step = Math.max(
    scale.findLastIndex(
      (_, power) => amount >= 1000 ** power && (amount * 10) % 1000 ** power === 0,
    ),
    0,
  );
  const number = (amount / 1000 ** step).toLocaleString('en', { maximumFractionDigits: 6 });
  return `${number}${unit === '%' ? '' : ' '}${scale[step]}`.trim();
}

/** Reads `10G` or `2.5 Gbit/s` as a number of the unit. Other text is left as it is. */
export function inUnit(text: string, unit: string): string {
  const [, number, suffix] = /^\s*(\d+(?:\.\d+)?)\s*([a-z/]+)\s*$/i.exec(text) ?? [];
  const spelt = suffix?.toLowerCase().replace(/bps$/, 'bit/s');
  const power = scaleFrom(unit).findIndex((one) => spelt && one.toLowerCase().startsWith(spelt));
  return power < 0 ? text : String(Number(`${number}e${power * 3}`));
}

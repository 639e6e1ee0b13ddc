import { expect, it } from 'vitest';
import { inUnit, quantityText } from './quantities.ts';

it.each([
  [10_000_000, 'kbit/s', '10 Gbit/s'],
  [2_500_000, 'kbit/s', '2.5 Gbit/s'],
  [1544, 'kbit/s', '1,544 kbit/s'],
  [4096, 'MB', '4,096 MB'],
  [500, 'MB', '500 MB'],
  [0, 'MB', '0 MB'],
  [-48, 'V', '-48 V'],
  [80, '%', '80%'],
  [0.25, 'm', '0.25 m'],
])('shows %d %s as %s', (amount, unit, text) => expect(quantityText(amount, unit)).toBe(text));

it.each([
  ['10G', 'kbit/s', '10000000'],
  ['1.1 Gbps', 'kbit/s', '1100000'],
  ['64k', 'kbit/s', '64'],
  ['2 TB', 'MB', '2000000'],
  ['230 V', 'V', '230'],
  ['4 GiB', 'MB', '4 GiB'],
  ['5 kB', 'MB', '5 kB'],
])('reads %s in %s as %s', (text, unit, read) => expect(inUnit(text, unit)).toBe(read));

import { expect, it } from 'vitest';
import { expandPattern } from './patterns.ts';

it.each([
  ['Gi1/0/[1-3]', 'Gi1/0/1 Gi1/0/2 Gi1/0/3'],
  ['[ge,xe]-0/[0-1]', 'ge-0/0 ge-0/1 xe-0/0 xe-0/1'],
  ['sw[08-10]', 'sw08 sw09 sw10'],
  ['[a-b,7]', 'a b 7'],
  ['192.0.2.[1,9-10]/24', '192.0.2.1/24 192.0.2.9/24 192.0.2.10/24'],
  ['Lab[old]', 'Lab[old]'],
])('expands %s', (pattern, names) => {
  expect(expandPattern(pattern, 10).join(' ')).toBe(names);
});

it('counts in hexadecimal for IPv6', () => {
  expect(expandPattern('::[9-b]', 10, 16)).toEqual(['::9', '::a', '::b']);
});

it('refuses a backward range, and too many names before making them', () => {
  expect(() => expandPattern('[5-1]', 10)).toThrow('ends before it starts');
  expect(() => expandPattern('[1-99999999999]', 10)).toThrow('at most 10');
  expect(() => expandPattern('[1-4][1-4]', 10)).toThrow('at most 10');
});

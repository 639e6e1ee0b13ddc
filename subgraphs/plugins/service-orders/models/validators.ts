import { InvalidValue } from 'plinth/plugin';

const DIGITS: Readonly<Record<string, number>> = { K: 0, M: 3, G: 6 };

/** The most that a circuit's `commit_rate` holds. */
const MAX_KBPS = 2 ** 31 - 1;

/** The exponent goes into the text, because 2.01 * 1000 is no whole number in floating point. */
export const kbpsOf = (bandwidth: string): number =>
  Number(`${bandwidth.slice(0, -1)}e${DIGITS[bandwidth.slice(-1)]}`);

export function validBandwidth(given: string): string {
  if (!/^\d+(\.\d+)? ?[KMG]$/i.test(given))
    throw new InvalidValue('Expected a number and K, M or G, such as 500M or 2.5G.');
  const bandwidth = given.replace(' ', '').toUpperCase();
  const kbps = kbpsOf(bandwidth);
  if (!Number.isInteger(kbps) || kbps < 1 || kbps > MAX_KBPS)
    throw new InvalidValue(`It must come to a whole number of kbps, from 1 to ${MAX_KBPS}.`);
  return bandwidth;
}

export function validReference(given: string): string {
  const reference = given.toUpperCase();
  if (!/^CIR-\d{6}$/.test(reference))
    throw new InvalidValue('Expected CIR- and six digits, such as CIR-004217.');
  return reference;
}

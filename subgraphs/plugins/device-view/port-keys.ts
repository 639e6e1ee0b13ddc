const NUMBERED = /^([\p{L}_-]*)[ /]?(\d+)(?:\D(\d+))?(?:\D(\d+))?$/u;
const WITHOUT_A_SOCKET = ['virtual', 'lag'];

const notOnlyDigits = (key: string): string => (/^\d+$/.test(key) ? `p${key}` : key);

/** The key of a console, front or rear port. */
export function portKey(name: string): string {
  return notOnlyDigits(name.toLowerCase().replace(/[^\p{L}\d.]/gu, '-'));
}

export function interfaceKey(name: string, type: string): string | undefined {
  if (WITHOUT_A_SOCKET.includes(type)) return undefined;
  const [, prefix, first, second, third] = NUMBERED.exec(name.toLowerCase()) ?? [];
  if (first === undefined) return portKey(name);
  const last = third ?? second ?? first;
  return prefix ? `${prefix}${third ? second : ''}-${last}` : notOnlyDigits(last);
}

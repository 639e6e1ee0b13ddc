import { VIRTUAL_INTERFACE_TYPES, WIRELESS_INTERFACE_TYPES } from '@plinth/schema';

export const isVirtual = (type: unknown): boolean =>
  VIRTUAL_INTERFACE_TYPES.includes(type as string);

export const isWireless = (type: unknown): boolean =>
  WIRELESS_INTERFACE_TYPES.includes(type as string);

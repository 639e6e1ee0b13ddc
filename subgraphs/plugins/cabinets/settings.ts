import { setting, type Setting, z } from 'plinth/plugin';

const flag = (name: string, initial: boolean, description: string): Setting<boolean> =>
  setting(`CABINETS_${name}`, z.stringbool().default(initial), description);

const hex = z.string().regex(/^[\da-f]{6}$/i, 'Expected six hex digits');
const colors = z.strictObject({
  connected_enabled: hex.default('2ecc71'),
  connected_disabled: hex.default('f39c12'),
  unconnected_enabled: hex.default('95a5a6'),
  unconnected_disabled: hex.default('7f8c8d'),
});

const pairs = z.string().transform((text): z.input<typeof colors> =>
  Object.fromEntries(
    text
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.trim().split('=') as [string, string]),
  ),
);

export const settings = {
  scale: setting(
    'CABINETS_MM_TO_PX',
    z.coerce.number().positive().max(100).default(2),
    'Pixels to a millimetre in cabinet drawings.',
  ),
  images: flag(
    'INCLUDE_IMAGES_DEFAULT',
    true,
    'Whether cabinet drawings show images and line art unless asked otherwise.',
  ),
  overlay: flag('ENABLE_PORT_OVERLAY', true, 'Whether cabinet drawings show ports.'),
  inRacks: flag(
    'PATCH_RACK_ELEVATION',
    true,
    'Whether rack elevations show the interiors of cabinets.',
  ),
  address: flag(
    'SHOW_MANAGEMENT_IP',
    false,
    'Whether the displays of a port map show the primary IPv4 address.',
  ),
  colors: setting(
    'CABINETS_PORT_STATUS_COLORS',
    pairs.pipe(colors).prefault(''),
    'Colours of ports that differ from the usual ones, as in connected_enabled=00ff00,unconnected_disabled=444444.',
  ),
};

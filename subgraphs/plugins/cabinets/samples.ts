type Sample = { input: Record<string, unknown>; create: (key: string) => Promise<{ id: number }> };

const onARail =
  (value: number) =>
  ({ input }: Sample): number | undefined =>
    input.position_x === undefined && input.mount_type !== 'mounting_plate' ? value : undefined;

export default {
  'cabinet_view.mount': { length_mm: onARail(100_000) },
  'cabinet_view.placement': {
    device: async ({ input, create }: Sample): Promise<number | undefined> =>
      input.device_bay || input.module_bay ? undefined : (await create('dcim.device')).id,
    position: onARail(1),
    size: onARail(1),
  },
};

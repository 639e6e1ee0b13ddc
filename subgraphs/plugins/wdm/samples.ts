type Fields = Record<string, unknown>;
type Sample = { input: Fields; create: (key: string, fields?: Fields) => Promise<Fields> };

export default {
  'wdm.wdmnode': { node_type: (): string => 'roadm' },
  'wdm.wdmchannel': { grid_position: (): number => 1 },
  'wdm.wdmchannelplan': { grid_position: (): number => 1 },
  'wdm.wdmlineport': {
    wdm_node: async ({ input, create }: Sample): Promise<unknown> => {
      const { id, device_id } = await create('wdm.wdmnode');
      input.rear_port ??= (await create('dcim.rearport', { device: device_id })).id;
      return id;
    },
  },
};

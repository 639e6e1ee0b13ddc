import { boolean, defineModel, json, listOf, text } from '../../declare/index.ts';

export const cablePath = defineModel('dcim.cablepath', {
  name: 'cable path',
  summary: 'The traced way from an endpoint through cables, panels and circuits.',
  fields: {
    path: json({
      default: [],
      description: 'Its steps in order, each a list of nodes such as `dcim.interface:12`.',
    }),
    is_active: boolean({ description: 'Whether all of its links are connected.' }),
    is_complete: boolean({ description: 'Whether it reaches an endpoint.' }),
    is_split: boolean({ description: 'Whether it forks so that no single way can be followed.' }),
    _nodes: listOf(text(), {
      default: [],
      description: 'The nodes of all steps, to find the paths through an object.',
    }),
  },
  indexes: [{ name: 'dcim_cablepath_nodes', using: 'gin', on: ['_nodes'] }],
  internal: true,
});

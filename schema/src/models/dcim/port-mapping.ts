import { defineModel, link, smallInteger, via } from '../../declare/index.ts';
import { typedAs } from '../common/graphql.ts';
import { mappingTraits } from './pass-through.ts';

export const portMapping = defineModel('dcim.portmapping', {
  name: 'port mapping',
  summary: 'Joins a position of a front port to a position of a rear port.',
  ...mappingTraits,
  fields: {
    front_port_position: smallInteger({ min: 1, max: 1024, default: 1 }),
    rear_port_position: smallInteger({ min: 1, max: 1024, default: 1 }),
    device: link('dcim.device', { required: true, onDelete: 'cascade', reverse: 'port_mappings' }),
    front_port: link('dcim.frontport', {
      required: true,
      onDelete: 'cascade',
      reverse: 'mappings',
    }),
    rear_port: link('dcim.rearport', { required: true, onDelete: 'cascade', reverse: 'mappings' }),
    device_type: via('device__device_type'),
    module_type: via('front_port__module__module_type'),
  },
  graphql: { filters: typedAs('IntFilterLookup', 'front_port_position', 'rear_port_position') },
});

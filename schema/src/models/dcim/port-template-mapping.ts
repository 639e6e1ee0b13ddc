import { defineModel, link, smallInteger } from '../../declare/index.ts';
import { typedAs } from '../common/graphql.ts';
import { mappingTraits } from './pass-through.ts';

export const portTemplateMapping = defineModel('dcim.porttemplatemapping', {
  name: 'port template mapping',
  summary: 'Joins a position of a front port template to a position of a rear port template.',
  ...mappingTraits,
  fields: {
    front_port_position: smallInteger({ min: 1, max: 1024, default: 1 }),
    rear_port_position: smallInteger({ min: 1, max: 1024, default: 1 }),
    device_type: link('dcim.devicetype', { onDelete: 'cascade', reverse: 'port_mappings' }),
    module_type: link('dcim.moduletype', { onDelete: 'cascade', reverse: 'port_mappings' }),
    front_port: link('dcim.frontporttemplate', {
      required: true,
      onDelete: 'cascade',
      reverse: 'mappings',
    }),
    rear_port: link('dcim.rearporttemplate', {
      required: true,
      onDelete: 'cascade',
      reverse: 'mappings',
    }),
  },
  graphql: {
    name: 'PortMappingTemplate',
    filter: 'PortTemplateMappingFilter',
    filters: typedAs('IntFilterLookup', 'front_port_position', 'rear_port_position'),
  },
});

import { choice, color, json, provided, smallInteger, writeOnly } from '../../declare/index.ts';
import { portTypes } from './port-types.ts';

/** What front and rear ports, their templates and the mappings between them share. */

export const passThroughFields = {
  type: choice(portTypes, { required: true, description: 'Its connector.' }),
  color: color(),
  positions: smallInteger({
    default: 1,
    min: 1,
    max: 1024,
    description: 'How many separate signals it carries.',
  }),
};

export const frontFields = {
  ...passThroughFields,
  rear_ports: provided(json({ default: [] }), {
    input: json(),
    description:
      'Where its positions lead, as a list of `{position, rear_port, rear_port_position}`.',
  }),
  rear_port: writeOnly(json(), { description: 'A short way to give one of `rear_ports`.' }),
  rear_port_position: writeOnly(smallInteger({ min: 1, max: 1024 }), {
    description: 'The position on `rear_port`; 1 unless given.',
  }),
};

export const rearFields = {
  ...passThroughFields,
  front_ports: provided(json({ default: [] }), {
    input: json(),
    description:
      'Where its positions lead, as a list of `{position, front_port, front_port_position}`.',
  }),
};

export const mappingTraits = {
  features: ['change_logging'],
  unique: [
    ['front_port', 'front_port_position'],
    ['rear_port', 'rear_port_position'],
  ],
  operations: [],
  access: { governedBy: 'front_port' },
  changesRelateTo: 'front_port',
  rest: false,
} as const;

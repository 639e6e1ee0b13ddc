import { prepare, rule, type WriteHook } from 'plinth/plugin';
import { RE2JSException } from 're2js';
import { patternOf } from './matching.ts';
import { nameRule, type Rule } from './rule.ts';
import { checkTemplate, TemplateError } from './template.ts';
import { variablesOf } from './variables.ts';

function* faultsOf(row: Rule): Generator<[field: string, message: string]> {
  if (row.applies_to_device_interfaces) {
    if (row.module_type_id) yield ['module_type', 'A device rule has no module type.'];
    if (row.parent_module_type_id)
      yield ['parent_module_type', 'A device rule has no parent module type.'];
    if (row.channel_count) yield ['channel_count', 'A device rule cannot break an interface out.'];
  } else if (row.module_type_is_regex) {
    if (row.module_type_id)
      yield ['module_type', 'A rule that matches by pattern has no module type.'];
    if (!row.module_type_pattern)
      yield ['module_type_pattern', 'A rule that matches by pattern needs one.'];
  } else if (!row.module_type_id) yield ['module_type', 'Give a module type, or match by pattern.'];
  if (row.channel_count && !row.name_template.includes('{channel}'))
    yield ['name_template', 'A breakout needs {channel} in its template.'];
  try {
    checkTemplate(row.name_template, Object.keys(variablesOf(row, '', { vcPosition: null })[0]!));
    patternOf(row);
  } catch (error) {
    if (error instanceof TemplateError) yield ['name_template', error.message];
    else if (error instanceof RE2JSException)
      yield ['module_type_pattern', `This is no pattern in RE2’s syntax: ${error.message}`];
    else throw error;
  }
}

export const validationHooks: readonly WriteHook[] = [
  prepare(nameRule, (rows) => {
    for (const row of rows) {
      if (row.applies_to_device_interfaces) row.module_type_is_regex = false;
      else if (!row.module_type_is_regex) row.module_type_pattern = '';
    }
  }),
  rule(nameRule, (rows, { refuse }) => {
    for (const row of rows) for (const fault of faultsOf(row)) refuse(row, ...fault);
  }),
];

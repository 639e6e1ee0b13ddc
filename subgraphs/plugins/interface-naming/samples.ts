import type { Overrides } from '../../../test/harness/sample-overrides.ts';

export default {
  'interface_name_rules.interfacenamerule': {
    module_type: async ({ input, create }) =>
      input.module_type_is_regex || input.applies_to_device_interfaces
        ? undefined
        : ((await create('dcim.moduletype')).id as number),
  },
} satisfies Overrides;

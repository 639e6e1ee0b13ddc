export default {
  'device_view.deviceview': {
    yaml_layout: ({ input }: { input: Record<string, unknown> }): string | undefined =>
      input.grid_template_area
        ? undefined
        : 'views: { front: { rows: [sequence: { prefix: p }] } }',
  },
};

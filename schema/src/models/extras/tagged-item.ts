import { by, defineModel, link, linkToAny } from '../../declare/index.ts';

export const taggedItem = defineModel('extras.taggeditem', {
  name: 'tagged item',
  summary: 'Says that an object carries a tag.',
  fields: {
    object: linkToAny(
      { feature: 'tags' },
      {
        required: true,
        columns: ['content_type', 'object_id'],
        description: 'The object that carries the tag.',
      },
    ),
    tag: link('extras.tag', { required: true, onDelete: 'cascade', reverse: 'items' }),
  },
  display: {
    uses: ['object', 'tag'],
    async value(_, read) {
      const [object, tag] = await Promise.all([read('object'), read('tag')]);
      return `${object} tagged with ${tag}`;
    },
  },
  unique: [['object', 'tag']],
  filters: { object_type: by('content_type'), object_type_id: by('content_type__id') },
  quickSearch: ['tag__name', 'tag__slug', 'tag__description'],
  brief: ['content_type', 'object_id', 'object', 'tag'],
  operations: [],
  access: { hiddenWith: 'object' },
  rest: { path: '/api/extras/tagged-objects/', rename: { content_type: 'object_type' } },
  consolePath: false,
});

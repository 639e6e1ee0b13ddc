import { boolean, code, jsonObject, text } from '../../declare/index.ts';

/** The fields of a template whose result is a file. */
export const renderingFields = {
  template_code: code({ required: true, description: 'The template, in Jinja2.' }),
  environment_params: jsonObject({
    default: {},
    nullable: true,
    description: 'Options of the Jinja2 environment, such as `trim_blocks`.',
  }),
  mime_type: text({
    max: 50,
    description: 'The media type of the result; plain text unless given.',
  }),
  file_name: text({
    max: 200,
    description: 'The name of the downloaded file, without its extension.',
  }),
  file_extension: text({ max: 15, description: 'The extension of the downloaded file.' }),
  as_attachment: boolean({
    default: true,
    description: 'Whether a browser saves the result instead of showing it.',
  }),
};

import { rule, type WriteHook } from '@plinth/kit';
import { webhook } from '@plinth/schema/models';
import { templateFault } from '../templates/index.ts';

const EXPECTED = 'Expected a URL that starts with http:// or https://.';

/** Only the text before the first template tag is known before sending. */
function urlFault(template: string): string | undefined {
  const [literal = ''] = template.split(/\{[{%#]/, 1);
  const hasScheme = /^https?:\/\//i.test(literal);
  if (literal === template) return hasScheme && URL.canParse(template) ? undefined : EXPECTED;
  const mayGetOne = ['http://', 'https://'].some((start) =>
    start.startsWith(literal.toLowerCase()),
  );
  return hasScheme || mayGetOne ? templateFault(template) : EXPECTED;
}

export const webhooksCanBeSent: WriteHook = rule(webhook, (hooks, { changed, refuse }) => {
  const checks = [
    ['payload_url', urlFault],
    ['additional_headers', templateFault],
    ['body_template', templateFault],
  ] as const;
  for (const hook of hooks) {
    for (const [field, faultOf] of checks) {
      const fault = hook[field] && changed(hook, field) && faultOf(hook[field]);
      if (fault) refuse(hook, field, fault);
    }
    if (hook.ca_file_path && !hook.ssl_verification)
      refuse(hook, 'ca_file_path', 'A CA file is of use only with SSL verification.');
  }
});

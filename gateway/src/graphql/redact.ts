import type { GraphQLError } from 'graphql';

/** Where graphql-js quotes text, or a whole object, from the request; and what to say instead. */
const QUOTES: readonly [RegExp, string][] = [
  [/-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY.*/s, '(a private key)'],
  [/(String cannot represent a non string value): .*/s, '$1.'],
  [/(cannot represent [\w -]*value): [[{].*/s, '$1.'],
  [/^(Syntax Error: .*?(?:found|Unexpected) (?:Block)?String) ".*/s, '$1.'],
  [/^(Expected value of type "[^"]+"), found [[{"].*/s, '$1.'],
];

function withoutVariableValue({ message, originalError }: GraphQLError): string {
  const [, variable] = /^(Variable "\$\w+") got invalid value /.exec(message) ?? [];
  if (!variable) return message;
  const cause = originalError?.message ?? '';
  const [place = ''] = / at "[\w.[\]]+"(?=; $)/.exec(message.slice(0, -cause.length)) ?? [];
  return `${variable} got an invalid value${place}; ${cause}`;
}

/** The message of a request's own error, less values that may be credentials: clients log these. */
export function redacted(error: GraphQLError): string {
  return QUOTES.reduce(
    (message, [quote, kept]) => message.replace(quote, kept),
    withoutVariableValue(error),
  );
}

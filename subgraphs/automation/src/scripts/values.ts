import { type Context, grantOf, InvalidInput, type Problem, withoutRepeats } from '@plinth/kit';
import {
  dateKind,
  formatHost,
  formatIp,
  idKind,
  InvalidValue,
  type Ip,
  isObject,
  modelOf,
  networkOf,
  parseBoolean,
  parseInteger,
  parseIp,
  parseMoment,
  parseString,
  quoted,
  within,
} from '@plinth/schema';
import { patternOf, type ScriptOutline, type VariableOutline } from './outline.ts';

type Parse = (value: unknown, variable: VariableOutline, context: Context) => unknown;

function refuseIf(wrong: unknown, message: string): void {
  if (wrong) throw new InvalidValue(message);
}

const text: Parse = (value, { min_length = 0, max_length = Infinity, regex }) => {
  const given = parseString(value);
  const { length } = [...given];
  refuseIf(length < min_length, `It needs at least ${min_length} characters.`);
  refuseIf(length > max_length, `It may have at most ${max_length} characters.`);
  refuseIf(regex && !patternOf(regex)!.matcher(given).find(), `It must match ${regex?.source}.`);
  return given;
};

const decimal: Parse = (value, variable) => {
  const { min_value, max_value, max_digits = Infinity, decimal_places } = variable;
  const given = parseString(value).trim();
  const [, whole = '', fraction = ''] = /^[+-]?(?=\.?\d)0*(\d*)(?:\.(\d*))?$/.exec(given) ?? [
    refuseIf(true, `Expected a number such as 12.5, got ${quoted(value)}.`),
  ];
  const places = decimal_places ?? fraction.length;
  refuseIf(fraction.length > places, `It may have at most ${places} decimal places.`);
  refuseIf(whole.length + places > max_digits, `It may have at most ${max_digits} digits.`);
  within(Number(given), min_value, max_value);
  return given;
};

const choice: Parse = (value, { choices = [] }) => {
  const values = choices.map(([one]) => one);
  const found = values.find((one) => String(one) === parseString(value));
  refuseIf(found === undefined, `${quoted(value)} is not one of ${values.join(', ')}.`);
  return found;
};

async function objects(
  given: unknown[],
  variable: VariableOutline,
  context: Context,
): Promise<unknown[]> {
  const model = modelOf(variable.model!);
  const ids = given.map((one) => idKind.parse(isObject(one) ? one.id : one));
  const visible = grantOf(context, model, 'view') ? ids : [];
  const forms = await context.runtime.restForms(context, model, visible);
  const missing = ids.find((id) => !forms.has(id));
  refuseIf(missing !== undefined, `There is no ${model.name} with the ID ${missing}.`);
  return [...new Set(ids)].map((id) => forms.get(id));
}

function address(value: unknown, withMask: boolean): Ip {
  const given = parseString(value);
  const ip = parseIp(given);
  refuseIf(!ip, `${quoted(value)} is not an IP address.`);
  refuseIf(
    given.includes('/') !== withMask,
    withMask ? 'It needs a mask, such as /24.' : 'It must not have a mask.',
  );
  return ip!;
}

const network: Parse = (value, { min_prefix_length = 0, max_prefix_length = 128 }) => {
  const ip = address(value, true);
  const prefix = formatIp(networkOf(ip));
  refuseIf(prefix !== formatIp(ip), `It has host bits set. Its network is ${prefix}.`);
  refuseIf(ip.length < min_prefix_length, `Its length must be at least /${min_prefix_length}.`);
  refuseIf(ip.length > max_prefix_length, `Its length must be at most /${max_prefix_length}.`);
  return prefix;
};

const file: Parse = (value) => {
  const given = typeof value === 'string' ? value : '';
  const [head, about = ''] = /^data:([^,]*);base64,/.exec(given) ?? [];
  refuseIf(!head, 'Expected an uploaded file, or a data: URL in base64.');
  const name = new URLSearchParams(about.replaceAll(';', '&')).get('name') ?? 'file';
  return { name, bytes: new Uint8Array(Buffer.from(given.slice(head!.length), 'base64')) };
};

const PARSERS: Record<VariableOutline['kind'], Parse> = {
  StringVar: text,
  TextVar: text,
  IntegerVar: (value, { min_value, max_value }) =>
    within(parseInteger(value), min_value, max_value),
  DecimalVar: decimal,
  BooleanVar: parseBoolean,
  ChoiceVar: choice,
  MultiChoiceVar: (value, ...rest) => [value].flat().map((one) => choice(one, ...rest)),
  ObjectVar: async (value, ...rest) => (await objects([value], ...rest))[0],
  MultiObjectVar: (value, ...rest) => objects([value].flat(), ...rest),
  FileVar: file,
  IPAddressVar: (value) => formatHost(address(value, false)),
  IPAddressWithMaskVar: (value) => formatIp(address(value, true)),
  IPNetworkVar: network,
  DateVar: (value) => dateKind.parse(value),
  DateTimeVar: (value) => new Date(parseMoment(value)),
};

function valueOf(context: Context, variable: VariableOutline, given: unknown): unknown {
  const { kind, required } = variable;
  const value = given === undefined ? variable.default : given;
  const empty = (value ?? '') === '' || (Array.isArray(value) && value.length === 0);
  if (!empty) return PARSERS[kind](value, variable, context);
  if (kind === 'BooleanVar') return false;
  refuseIf(required, 'It is required.');
  return kind.startsWith('Multi') ? [] : null;
}

/** What a script's `run` gets for what was submitted. Objects must be visible to the caller. */
export async function valuesFor(
  context: Context,
  { variables, fieldsets }: ScriptOutline,
  data: Readonly<Record<string, unknown>>,
): Promise<Record<string, unknown>> {
  const values: Record<string, unknown> = {};
  const problems: Problem[] = Object.keys(data)
    .filter((field) => !Object.hasOwn(variables, field))
    .map((field) => ({ field, message: 'The script has no such variable.' }));
  const shown = fieldsets?.flatMap(([, names]) => names);
  for (const [field, variable] of Object.entries(variables)) {
    // The form could never supply one that it does not show.
    const required = variable.required && (shown?.includes(field) ?? true);
    const given = Object.hasOwn(data, field) ? data[field] : undefined;
    try {
      values[field] = await valueOf(context, { ...variable, required }, given);
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      const hidden = variable.widget === 'password' ? [given] : [];
      problems.push({ field, message: withoutRepeats(error.message, hidden) });
    }
  }
  if (problems.length > 0) throw new InvalidInput(problems);
  return values;
}

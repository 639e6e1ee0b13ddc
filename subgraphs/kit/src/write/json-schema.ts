import { isObject } from '@plinth/schema';
import type { Options, ValidateFunction } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { RE2JS } from 're2js';

/** Users write these schemas, so their patterns run on an engine that cannot backtrack. */
const linearPatterns = Object.assign(
  (pattern: string) => {
    const compiled = RE2JS.compile(pattern);
    return { test: (text: string) => compiled.matcher(text).find(), toString: () => pattern };
  },
  { code: 'linearPatterns' },
);

const OPTIONS: Options = {
  strict: false,
  allErrors: true,
  validateFormats: false,
  multipleOfPrecision: 9,
  logger: false,
  code: { regExp: linearPatterns },
};

const KEPT_SCHEMAS = 200;
const validators = new Map<string, ValidateFunction>();

function validatorOf(schema: unknown): ValidateFunction {
  if (!isObject(schema)) throw new Error('it must be a JSON object');
  const text = JSON.stringify(schema);
  if (!validators.has(text)) {
    if (validators.size >= KEPT_SCHEMAS) validators.clear();
    // Every draft is read as the latest, and nothing is fetched.
    validators.set(
      text,
      new Ajv2020(OPTIONS).compile({ ...schema, $schema: undefined, $async: undefined }),
    );
  }
  return validators.get(text)!;
}

/** What is wrong with a JSON Schema, if anything. */
export function schemaFault(schema: unknown): string | undefined {
  try {
    validatorOf(schema);
    return undefined;
  } catch (error) {
    return `This is not a valid JSON Schema: ${(error as Error).message}.`;
  }
}

/** One sentence for each way in which the value breaks the schema. */
export function violationsOf(schema: unknown, value: unknown): string[] {
  const fault = schemaFault(schema);
  if (fault) return [fault];
  const validate = validatorOf(schema);
  try {
    if (validate(value)) return [];
  } catch (error) {
    if (error instanceof RangeError) return ['The schema refers to itself without end.'];
    throw error;
  }
  return validate.errors!.map(
    ({ instancePath, message }) => `${instancePath.slice(1) || 'The value'} ${message}.`,
  );
}

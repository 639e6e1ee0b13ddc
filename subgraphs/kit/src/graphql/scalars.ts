import {
  dateKind,
  InvalidValue,
  type Kind,
  parseInteger,
  parseMoment,
  parseNumber,
  uuidKind,
} from '@plinth/schema';
import { GraphQLError, GraphQLScalarType, valueFromASTUntyped } from 'graphql';

function scalar(
  name: string,
  description: string,
  parse: Kind['parse'] = (value) => value,
  serialize?: Kind['parse'],
): GraphQLScalarType {
  const parseValue = (value: unknown): unknown => {
    try {
      return parse(value);
    } catch (error) {
      throw error instanceof InvalidValue ? new GraphQLError(error.message) : error;
    }
  };
  return new GraphQLScalarType({
    name,
    description,
    serialize,
    parseValue,
    parseLiteral: (node, variables) => parseValue(valueFromASTUntyped(node, variables)),
  });
}

export const BigIntScalar = scalar(
  'BigInt',
  'A whole number that may need more than 32 bits.',
  parseInteger,
);
export const DecimalScalar = scalar(
  'Decimal',
  'An exact number. It is answered as text, such as "12.50".',
  parseNumber,
  String,
);
export const DateScalar = scalar('Date', 'A day, as YYYY-MM-DD.', (value) => dateKind.parse(value));
export const DateTimeScalar = scalar(
  'DateTime',
  'A moment in ISO 8601. Without an offset it is in UTC.',
  parseMoment,
  (value) => (value instanceof Date ? value.toISOString() : String(value)).replace(/Z$/, '+00:00'),
);
export const TimeScalar = scalar('Time', 'A time of day, as HH:MM:SS.', (value) => {
  if (typeof value === 'string' && /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/.test(value))
    return value;
  throw new InvalidValue('Expected a time of day as HH:MM:SS.');
});
export const UuidScalar = scalar('UUID', 'A universally unique identifier.', (value) =>
  uuidKind.parse(value),
);
export const JsonScalar = scalar('JSON', 'Any JSON value.');
export const ReferenceScalar = scalar(
  'Reference',
  'Names one object: its ID, or attributes that only it has, such as {slug: "ams1"} or {site: {slug: "ams1"}, name: "R1"}.',
);

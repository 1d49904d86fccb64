import { isIsoDate, isTimestamp } from '@ballast/core';
import { GraphQLError, GraphQLScalarType, Kind } from 'graphql';
import { Field } from 'type-graphql';

function textScalar(name: string, description: string, isValid: (text: string) => boolean, example: string) {
  const check = (value: unknown): string => {
    if (typeof value === 'string' && isValid(value)) return value;
    throw new GraphQLError(`A ${name} is a string such as "${example}".`, { extensions: { code: 'BAD_USER_INPUT' } });
  };
  return new GraphQLScalarType({
    name,
    description,
    serialize: check,
    parseValue: check,
    parseLiteral: (node) => check(node.kind === Kind.STRING ? node.value : undefined),
  });
}

export const DecimalScalar = textScalar(
  'Decimal',
  'An exact decimal number, as a string, since JSON numbers lose digits.',
  (text) => /^-?\d+(\.\d+)?$/.test(text),
  '1234.5',
);

export const decimalField = (description: string, nullable = true): PropertyDecorator =>
  Field(() => DecimalScalar, { nullable, description });

export const DateScalar = textScalar('Date', 'A calendar day, as YYYY-MM-DD.', isIsoDate, '2024-12-31');

export const TimestampScalar = textScalar(
  'Timestamp',
  'A time in ISO 8601 with its time zone, or a date, which means the end of that day in UTC.',
  isTimestamp,
  '2025-03-01T09:30:00Z',
);

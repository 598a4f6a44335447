import { isRecord } from '../guards';
import { isSameValue } from '../operations/isSameValue';
import type { Kind, Subject } from './subject';

interface Operator {
  /** All kinds, if absent. */
  kinds?: Kind[];
  test: (subject: Subject, operand: unknown) => boolean;
}

const membersOf = ({ value }: Subject): unknown[] => (Array.isArray(value) ? value : []);
const textOf = ({ value }: Subject): string =>
  typeof value === 'object' ? '' : String(value ?? '');
const has = (list: unknown[], value: unknown): boolean =>
  list.some((member) => isSameValue(member, value));

function listIn(operand: unknown): unknown[] {
  if (Array.isArray(operand)) return operand;
  throw new Error('needs a list');
}

function patternIn(operand: unknown): RegExp {
  const { pattern, flags } = isRecord(operand) ? operand : { pattern: operand, flags: '' };
  if (typeof pattern !== 'string') throw new Error('needs a pattern');
  try {
    return new RegExp(pattern, String(flags ?? ''));
  } catch (error) {
    throw new Error(`needs a valid pattern (${(error as Error).message})`);
  }
}

function isSet({ value }: Subject): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return isRecord(value) ? Object.keys(value).length > 0 : value != null && value !== '';
}

function is(subject: Subject, operand: unknown): boolean {
  const { kind, value } = subject;
  if (kind === 'array') {
    const [own, wanted] = [membersOf(subject), [operand ?? []].flat()];
    return own.every((one) => has(wanted, one)) && wanted.every((one) => has(own, one));
  }
  // An untouched checkbox says no, and an untouched text is empty.
  if (!isSet(subject)) return operand === null || operand === (kind === 'boolean' ? false : '');
  return isSameValue(value, operand);
}

function comparison(compare: (size: number, limit: number) => boolean): Operator {
  return {
    kinds: ['number', 'array'],
    test({ value }, limit) {
      if (typeof limit !== 'number') throw new Error('needs a number');
      const size = Array.isArray(value) ? value.length : value;
      return typeof size === 'number' && compare(size, limit);
    },
  };
}

function pair(name: string, opposite: string, operator: Operator): Array<[string, Operator]> {
  return [
    [name, operator],
    [opposite, { ...operator, test: (subject, operand) => !operator.test(subject, operand) }],
  ];
}

const OPERATORS = new Map<string, Operator>([
  ...pair('is', 'isNot', { test: is }),
  ...pair('isSet', 'isNotSet', { test: (subject, wanted) => isSet(subject) === Boolean(wanted) }),
  ...pair('oneOf', 'notOneOf', {
    kinds: ['string', 'number'],
    test: (subject, operand) => listIn(operand).some((one) => is(subject, one)),
  }),
  ...pair('contains', 'notContains', {
    kinds: ['string', 'array'],
    test: (subject, operand) =>
      subject.kind === 'array'
        ? has(membersOf(subject), operand)
        : textOf(subject).includes(String(operand)),
  }),
  ...pair('containsAny', 'notContainsAny', {
    kinds: ['array'],
    test: (subject, operand) => listIn(operand).some((one) => has(membersOf(subject), one)),
  }),
  ...pair('containsAll', 'notContainsAll', {
    kinds: ['array'],
    test: (subject, operand) => listIn(operand).every((one) => has(membersOf(subject), one)),
  }),
  ...pair('regex', 'notRegex', {
    kinds: ['string'],
    test: (subject, operand) => patternIn(operand).test(textOf(subject)),
  }),
  ['gt', comparison((size, limit) => size > limit)],
  ['gte', comparison((size, limit) => size >= limit)],
  ['lt', comparison((size, limit) => size < limit)],
  ['lte', comparison((size, limit) => size <= limit)],
]);

/** Throws if there is no such operator for the field, or if the operand does not suit it. */
export function passes(path: string, subject: Subject, name: string, operand: unknown): boolean {
  const { kind } = subject;
  const fitting = [...OPERATORS].filter(([, { kinds }]) => !kind || !kinds || kinds.includes(kind));
  const operator = fitting.find(([other]) => other === name)?.[1];
  if (!operator) {
    const field = kind ? `the ${kind} field "${path}"` : `"${path}"`;
    const names = fitting.map(([other]) => other).join(', ');
    throw new Error(`"${name}" is not an operator for ${field}. Use one of ${names}.`);
  }
  try {
    return operator.test(subject, operand);
  } catch (error) {
    throw new Error(`"${name}" on "${path}" ${(error as Error).message}.`);
  }
}

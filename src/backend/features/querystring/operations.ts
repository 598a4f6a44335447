import type { Criterion } from '../../catalog/indexes';
import type { Context } from '../../core/context';
import { badRequest } from '../../http/errors';

export const OPERATION_PREFIX = 'plone.app.querystring.operation.';

interface Operation {
  title: string;
  widget: string | null;
  /** Undefined leaves the row out, as for one whose value has not been filled in yet. */
  criterion?(values: string[], context: Context): Criterion | undefined;
}

const DAY_MS = 86_400_000;
const BARE_DAY = /^\d{4}[-/]\d\d[-/]\d\d$/;

const dayFromNow = (days: number): string =>
  new Date(Date.now() + days * DAY_MS).toISOString().slice(0, 10);
const endOf = (day: string): string => (BARE_DAY.test(day) ? `${day}T23:59:59.999Z` : day);
const now = (): string[] => [new Date().toISOString()];
const days = (from: number, to: number): Criterion => ({
  values: [dayFromNow(from), endOf(dayFromNow(to))],
  range: 'min:max',
});

function daysIn([text = '0']: string[]): number {
  if (!/^\s*(-?\d{1,5})?\s*$/.test(text)) throw badRequest(`"${text}" is not a number of days.`);
  return Number(text);
}

function given(options: Omit<Criterion, 'values'> = {}): Operation['criterion'] {
  return (all) => {
    const values = all.filter((value) => value.trim());
    return values.length > 0 ? { values, ...options } : undefined;
  };
}

function between([from, to]: string[]): Criterion | undefined {
  if (from && to) return { values: [from, endOf(to)], range: 'min:max' };
  if (from) return { values: [from], range: 'min' };
  return to ? { values: [endOf(to)], range: 'max' } : undefined;
}

const operation = (
  title: string,
  widget: string | null,
  criterion?: Operation['criterion'],
): Operation => ({
  title,
  widget,
  criterion,
});

const [TEXT, CHOICE, DATE, DAYS] = ['String', 'MultipleSelection', 'Date', 'RelativeDate'].map(
  (name) => `${name}Widget`,
) as [string, string, string, string];

/** By name, without the prefix. Those with no criterion of their own are about the path. */
export const OPERATIONS = new Map(
  Object.entries<Operation>({
    'string.is': operation('Is', TEXT, given()),
    'string.isNot': operation('Is not', TEXT, given({ not: true })),
    'string.contains': operation('Contains', TEXT, given()),
    'string.currentUser': operation('Current logged in user', null, (_, { user }) => ({
      // No user has this id, whereas what was imported may have no creator.
      values: [user.id ?? ' '],
    })),
    'selection.is': operation('Is', CHOICE, given()),
    'selection.any': operation('Matches any of', CHOICE, given()),
    'selection.all': operation('Matches all of', CHOICE, given({ operator: 'and' })),
    'selection.none': operation('Matches none of', CHOICE, given({ not: true })),
    'list.contains': operation('Contains', CHOICE, given()),
    'boolean.isTrue': operation('Yes', null, () => ({ values: ['true'] })),
    'boolean.isFalse': operation('No', null, () => ({ values: ['false'] })),
    'int.is': operation('Equals', TEXT, given()),
    'int.lessThan': operation('Less than', TEXT, given({ range: 'max' })),
    'int.largerThan': operation('Larger than', TEXT, given({ range: 'min' })),
    'date.lessThan': operation('Before date', DATE, given({ range: 'max' })),
    'date.largerThan': operation('After date', DATE, given({ range: 'min' })),
    'date.between': operation('Between dates', 'DateRangeWidget', between),
    'date.today': operation('Today', null, () => days(0, 0)),
    'date.beforeToday': operation('Before today', null, () => ({ values: now(), range: 'max' })),
    'date.afterToday': operation('After today', null, () => ({ values: now(), range: 'min' })),
    'date.lessThanRelativeDate': operation('Within next', DAYS, (values) =>
      days(0, daysIn(values)),
    ),
    'date.largerThanRelativeDate': operation('Within last', DAYS, (values) =>
      days(-daysIn(values), 0),
    ),
    'date.beforeRelativeDate': operation('Before relative date', DAYS, (values) => ({
      values: [dayFromNow(-daysIn(values))],
      range: 'max',
    })),
    'date.afterRelativeDate': operation('After relative date', DAYS, (values) => ({
      values: [dayFromNow(daysIn(values))],
      range: 'min',
    })),
    'reference.is': operation('Equals', 'ReferenceWidget', given()),
    'string.absolutePath': operation('Absolute path', 'ReferenceWidget'),
    'string.path': operation('Navigation path', 'ReferenceWidget'),
    'string.relativePath': operation('Relative path', 'RelativePathWidget'),
  }),
);

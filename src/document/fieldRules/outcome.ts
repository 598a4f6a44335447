import type { IntlShape } from 'react-intl';
import { isRecord } from '../guards';
import { passes } from './operators';
import { lookUp } from './scope';
import type { Scope } from './scope';
import { subjectOf } from './subject';

// Nothing here stops at the first answer, so that a mistake shows whatever the data is.

function matches(when: unknown, scope: Scope, intl: IntlShape): boolean {
  if (!isRecord(when)) throw new Error('"when" must be an object of field paths and tests.');
  return Object.entries(when)
    .flatMap(([path, test]) => {
      const found = lookUp(path, scope, intl);
      const subject = subjectOf(found);
      const isOutsideList = found.name === '@index' && found.value === undefined;
      return Object.entries(isRecord(test) ? test : { is: test }).map(
        ([name, operand]) =>
          passes(path, subject, name, operand) && (!isOutsideList || /^is(Not)?Set$/.test(name)),
      );
    })
    .every(Boolean);
}

function readBranch(
  branch: unknown,
  scope: Scope,
  intl: IntlShape,
): { isMatch: boolean; outcome: unknown } {
  if (branch === false) return { isMatch: true, outcome: false };
  const { when = {}, set, else: otherwise, ...rest } = isRecord(branch) ? branch : {};
  if (!isRecord(branch) || Object.keys(rest).length > 0) {
    throw new Error('A rule is false, an object with "when", "set" and "else", or a list of them.');
  }
  const isMatch = matches(when, scope, intl);
  return { isMatch, outcome: isMatch ? set : otherwise };
}

/** What a rule yields, or undefined if it changes nothing. Throws if the rule is wrong. */
export function outcomeOf(rule: unknown, scope: Scope, intl: IntlShape): unknown {
  if (!Array.isArray(rule)) return readBranch(rule, scope, intl).outcome;
  const branches = rule.map((branch) => readBranch(branch, scope, intl));
  return branches.find(({ isMatch }) => isMatch)?.outcome;
}

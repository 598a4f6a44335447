import { readDate } from '../dates';

/** An event's `recurrence`: the lines of RFC 5545, section 3.8.5. */
export interface Recurrence {
  /** The parts of the `RRULE`, such as `FREQ` and `BYDAY`, without `UNTIL`. */
  rule: Record<string, string>;
  until?: Date;
  added: Date[];
  excluded: Date[];
}

const FREQUENCY = /^(SECOND|MINUTE|HOUR|DAI|WEEK|MONTH|YEAR)LY$/;
const PART = /^([A-Z]+)=([A-Z\d,+-]+)$/;
const STAMP = /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d)Z?)?$/;

/** A day without a time stands for the occurrence on that day. */
function readStamp(stamp: string, start: Date): Date | undefined {
  const [, year, month, day, hour, minute, second] = STAMP.exec(stamp) ?? [];
  const time = hour ? `${hour}:${minute}:${second}` : start.toISOString().slice(11, 19);
  return readDate(`${year}-${month}-${day}T${time}`);
}

/** Undefined if the text makes the event repeat in no way. Lines that are malformed are skipped. */
export function readRecurrence(text: unknown, start: Date): Recurrence | undefined {
  const lines = typeof text === 'string' ? text.toUpperCase().split(/[\r\n]+/) : [];
  const valuesOf = (name: string): string[] =>
    lines
      .map((line) => line.trim().replace(/^FREQ=/, 'RRULE:FREQ='))
      .filter((line) => line.split(/[;:]/, 1)[0] === name)
      .map((line) => line.slice(line.lastIndexOf(':') + 1));
  const datesOf = (name: string): Date[] =>
    valuesOf(name)
      .flatMap((list) => list.split(','))
      .flatMap((stamp) => readStamp(stamp, start) ?? []);

  const parts = (valuesOf('RRULE')[0] ?? '').split(';').flatMap((part) => {
    const [, name, value] = PART.exec(part) ?? [];
    return name && value ? [[name, value] as const] : [];
  });
  const { UNTIL = '', ...rule } = Object.fromEntries(parts);
  const hasRule = FREQUENCY.test(rule.FREQ ?? '');
  const added = datesOf('RDATE');
  if (!hasRule && added.length === 0) return undefined;
  const until = hasRule ? readStamp(UNTIL, start) : undefined;
  return { rule: hasRule ? rule : {}, until, added, excluded: datesOf('EXDATE') };
}

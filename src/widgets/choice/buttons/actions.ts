import { isRecord } from '../../../document/guards';

/** An entry of `actions` or `colors`. One with a `style` stores that, and not its name. */
export interface Action {
  name: string;
  label?: string;
  style?: Record<string, string>;
}

export function toAction(entry: string | Action): Action {
  return typeof entry === 'string' ? { name: entry } : entry;
}

export function standsFor({ name, style }: Action, value: unknown): boolean {
  if (!style || !isRecord(value)) return value === name;
  return Object.keys({ ...style, ...value }).every((key) => style[key] === value[key]);
}

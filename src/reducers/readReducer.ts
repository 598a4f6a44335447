import { GET_CONTENT } from '../actions/types';
import type { Content } from '../registry/types/content';
import { afterRead, idle, statusOf, type RequestStatus, type ResultAction } from './requestStatus';

interface Read<Result, Data> {
  type: string;
  empty: Data;
  read: (result: Result) => Data;
  /** The key under `@components` that carries the same result with the page's content. */
  component?: string;
}

type Slice<Data> = Data & RequestStatus;

const CONTENT_LOADED = `${GET_CONTENT}_SUCCESS`;

function expandedComponent(action: ResultAction, name: string): unknown {
  if (action.type !== CONTENT_LOADED || action.subrequest) return undefined;
  const component = (action.result as Content | null)?.['@components']?.[name];
  // One that was not expanded is only a link.
  const isLink = Object.keys(component ?? {}).join() === '@id';
  return isLink ? undefined : component;
}

/** A reducer for a slice that holds the result of one kind of read. */
export function readReducer<Result, Data extends object>({
  type,
  empty,
  read,
  component,
}: Read<Result, Data>): (state: Slice<Data> | undefined, action: ResultAction) => Slice<Data> {
  const initial = { ...empty, ...idle };
  return (state = initial, action) => {
    const expanded = component && expandedComponent(action, component);
    const status = expanded ? { ...idle, loaded: true } : statusOf(action, type);
    return status
      ? afterRead(state, status, empty, () => read((expanded || action.result) as Result))
      : state;
  };
}

import { GET_WORKFLOW, TRANSITION_WORKFLOW } from '../actions/types';
import { idle, statusOf, type RequestStatus, type ResultAction } from './requestStatus';

interface WorkflowReply {
  state?: { id: string; title: string };
  transitions?: Array<{ '@id': string; title: string }>;
  history?: Array<Record<string, unknown>>;
}

export interface WorkflowState extends Required<Omit<WorkflowReply, 'state'>> {
  get: RequestStatus;
  transition: RequestStatus;
  currentState: { id?: string; title?: string };
  /** The replies, when several addresses were asked for at once. */
  multiple: WorkflowReply[];
}

const empty = { currentState: {}, transitions: [], history: [], multiple: [] };
const initial: WorkflowState = { ...empty, get: idle, transition: idle };

export function workflow(
  state = initial,
  action: ResultAction<WorkflowReply | WorkflowReply[]>,
): WorkflowState {
  const transition = statusOf(action, TRANSITION_WORKFLOW);
  if (transition) return { ...state, transition };
  const get = statusOf(action, GET_WORKFLOW);
  if (!get) return state;
  if (!get.loaded) return { ...state, ...(get.error && empty), get };
  if (Array.isArray(action.result)) return { ...state, get, multiple: action.result };
  const { state: current, transitions = [], history = [] } = action.result;
  return { ...state, get, currentState: current ?? {}, transitions, history };
}

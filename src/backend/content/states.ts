import type { Permission } from '../access/permissions';
import type { Audience } from '../storage/tables';

export const STATES = {
  private: { title: 'Private', audience: 'private' },
  pending: { title: 'Pending review', audience: 'reviewers' },
  published: { title: 'Published', audience: 'public' },
} satisfies Record<string, { title: string; audience: Audience }>;

export type State = keyof typeof STATES;

export const INITIAL_STATE: State = 'private';

export interface Transition {
  id: string;
  title: string;
  from: State[];
  to: State;
  permission: Permission;
}

export const TRANSITIONS = {
  publish: {
    id: 'publish',
    title: 'Publish',
    from: ['private', 'pending'],
    to: 'published',
    permission: 'review',
  },
  submit: {
    id: 'submit',
    title: 'Submit for publication',
    from: ['private'],
    to: 'pending',
    permission: 'requestReview',
  },
  reject: {
    id: 'reject',
    title: 'Send back',
    from: ['pending', 'published'],
    to: 'private',
    permission: 'review',
  },
  retract: {
    id: 'retract',
    title: 'Retract',
    from: ['pending', 'published'],
    to: 'private',
    permission: 'requestReview',
  },
} satisfies Record<string, Transition>;

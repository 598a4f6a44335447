import type { BackendReply } from '../protocol';
import { HttpError } from './errors';
import { json } from './replies';

/** An error in the nested form that Plone's access endpoints use. Thrown, it undoes the transaction. */
export class Refusal extends HttpError {
  readonly reply: BackendReply;

  constructor(status: number, type: string, message: string, details?: object) {
    super(status, type, message);
    this.reply = json({ error: { type, message, ...details } }, status);
  }
}

export function forbidden(message: string): Refusal {
  return new Refusal(403, 'Forbidden', message);
}

import type { BackendContext } from 'quoin-cms/backend';

export interface StoredFile {
  filename: string;
  contentType: string;
  size: number;
}

/** One field of a submission, with the label and type that it had then. */
export interface AnswerCellRecord {
  id: string;
  label: string;
  type: string;
  value: string | string[] | boolean | StoredFile | null;
  /** The value as people read it. */
  text: string;
}

export interface AnswerRecord {
  id: number | string;
  /** The page's `uid`. */
  page: string;
  block: string;
  /** An ISO time in UTC. */
  date: string;
  /** The form's setting at that time, which holds if the form is removed. 0 is for ever. */
  keepDays: number;
  cells: AnswerCellRecord[];
}

/** Every key that is given has to match. */
export interface AnswerSelection {
  page: string;
  block?: string;
  id?: string;
  /** Only answers with an earlier `date`. */
  before?: string;
}

/** Permissions are checked before any of these is called. `add` and `remove` run in a transaction. */
export interface AnswerStore {
  /** `files` has the bytes of attachments, by field id. */
  add(
    context: BackendContext,
    answer: Omit<AnswerRecord, 'id'>,
    files: Map<string, Buffer>,
  ): Promise<void>;
  /** Newest first, leaving out the first `skip`. The caller may stop early. */
  list(
    context: BackendContext,
    selection: AnswerSelection,
    skip: number,
  ): AsyncIterable<AnswerRecord>;
  count(context: BackendContext, selection: AnswerSelection): Promise<number>;
  remove(context: BackendContext, selection: AnswerSelection): Promise<void>;
  file(context: BackendContext, answer: AnswerRecord, field: string): Promise<Buffer | undefined>;
  /** The forms that have answers, on one page or on all. */
  forms(context: BackendContext, page?: string): Promise<Array<{ page: string; block: string }>>;
}

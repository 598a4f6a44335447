// What the editor asks of the backend, and what it gets. Types only, so browsers may import it.

export interface AnswerFile {
  /** Downloads the file, for those who may edit the page. */
  url: string;
  filename: string;
  contentType: string;
  size: number;
}

export interface AnswerCell {
  label: string;
  /** Text, a number, a flag, a list of texts, an `AnswerFile`, or null if unanswered. */
  value: unknown;
  field_type?: string;
}

/** One submission, with an `AnswerCell` under each field's id. */
export interface AnswerItem {
  id: number | string;
  __expired: boolean;
  /** Its `value` is an ISO time. */
  date: AnswerCell;
  block_id: AnswerCell;
  [fieldId: string]: unknown;
}

export interface AnswerColumn {
  /** The key of its cell in an item. */
  id: string;
  label: string;
}

/** `GET <page>/@form-data?block_id=…&b_start=…&b_size=…`, newest first. It is `{}` if there is nothing to list. */
export interface FormDataReply {
  '@id'?: string;
  items?: AnswerItem[];
  items_total?: number;
  expired_total?: number;
  /** The current fields, then removed ones, without the date. Plone does not send this, and does not batch. */
  columns?: AnswerColumn[];
}

/** `DELETE <page>/@form-data-clear`, in the body or the query. With no key, all the page's answers go. */
export interface ClearRequest {
  block_id?: string;
  expired?: boolean;
  /** One answer. Plone ignores this key and would clear them all, so use it only where `columns` came. */
  id?: number | string;
}

/** `GET <page>/@form-status`, for those who may add or edit there. Plone answers 404. */
export interface FormStatusReply {
  /** False while mail can only wait in the outbox. */
  has_mail_server: boolean;
  /** Who gets the mail of a form without recipients. */
  site_address: string | null;
}

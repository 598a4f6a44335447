import { badRequest, tooLarge } from '../http/errors';
import { isMailAddress } from './addresses';

const MAX_RECIPIENTS = 100;
const MAX_BYTES = 20 * 1024 * 1024;
const ENCODINGS = ['base64', 'quoted-printable'] as const;
// These decide who gets the mail, whom it seems to be from, or how its body is read.
const RESERVED_HEADER =
  /^(to|cc|bcc|from|sender|reply-to|return-path|subject|(resent|content|mime)-.*)$/i;

type Mailbox = string | { name: string; address: string };

export interface Mail {
  to: Mailbox | Mailbox[];
  subject: string;
  text: string;
  html?: string;
  /** By default, the sender in the site's mail settings. */
  from?: Mailbox;
  replyTo?: Mailbox;
  headers?: Record<string, string>;
  attachments?: Array<{ filename: string; content: Buffer | string; contentType?: string }>;
  /** Of the text and HTML. By default, whichever suits them. */
  transferEncoding?: 'base64' | 'quoted-printable';
  /** The mail carries a credential, so it waits encrypted. */
  confidential?: boolean;
}

type Address = Exclude<Mailbox, string>;

export interface CheckedMail extends Pick<Mail, 'subject' | 'text' | 'html' | 'headers'> {
  to: Address[];
  from?: Address;
  replyTo?: Address;
  encoding?: Mail['transferEncoding'];
  attachments: Array<{
    filename: string;
    content: string;
    encoding: 'base64';
    contentType?: string;
  }>;
}

function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
}

function addressOf(mailbox: Mailbox): Address {
  const { name, address } = typeof mailbox === 'string' ? { name: '', address: mailbox } : mailbox;
  if (!isMailAddress(address))
    throw badRequest(`${JSON.stringify(address)} is not a mail address.`);
  return { name: oneLine(name), address };
}

function headerOf([name, value]: [string, string]): [string, string] {
  if (/^[a-z][\w-]{0,75}$/i.test(name) && !RESERVED_HEADER.test(name))
    return [name, oneLine(value)];
  throw badRequest(`A mail cannot be given the header ${JSON.stringify(name)}.`);
}

/** Builds the mail anew from known keys, because nodemailer would read a `path` or fetch an `href`. */
export function checkMail(mail: Mail): CheckedMail {
  const { text, html, from, replyTo, headers = {}, attachments = [] } = mail;
  const to = [mail.to].flat();
  if (to.length === 0 || to.length > MAX_RECIPIENTS) {
    throw badRequest(`A mail needs from 1 to ${MAX_RECIPIENTS} recipients.`);
  }
  const parts = [text, html ?? '', ...attachments.map(({ content }) => content)];
  if (parts.reduce((size, part) => size + Buffer.byteLength(part), 0) > MAX_BYTES) {
    throw tooLarge('A mail', MAX_BYTES);
  }
  return {
    to: to.map(addressOf),
    from: from ? addressOf(from) : undefined,
    replyTo: replyTo ? addressOf(replyTo) : undefined,
    subject: oneLine(mail.subject),
    text,
    html,
    encoding: ENCODINGS.find((known) => known === mail.transferEncoding),
    headers: Object.fromEntries(Object.entries(headers).map(headerOf)),
    attachments: attachments.map(({ filename, content, contentType = '' }) => ({
      filename: oneLine(filename),
      content: Buffer.from(content).toString('base64'),
      encoding: 'base64',
      // nodemailer leaves `message/*` and `multipart/*` parts unencoded.
      contentType: /^(?!message|multipart)[\w.+-]+\/[\w.+-]+$/i.test(contentType)
        ? contentType
        : 'application/octet-stream',
    })),
  };
}

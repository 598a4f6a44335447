import type { NextFunction, Request, Response } from 'express';
import { config, fetchBackend, getBaseUrl, walkBlocks } from 'quoin-cms';
import type { Content } from 'quoin-cms';
import { isFormBlock, MEBIBYTE, readForm } from '../../model/readForm';
import type { FormModel } from '../../model/types';
import type { Attempt } from '../deliver';
import { POST_PARAMETER } from '../entries';
import { redirectOf } from '../redirect';
import { posts } from './posted';
import { readMultipart } from './readMultipart';
import { takePost } from './takePost';

/** For a backend that states no limit, as Plone by default. */
const FALLBACK_LIMIT = 25 * MEBIBYTE;
/** How much too large a post may be and still come back with its answers. */
const SURPLUS = 100 * MEBIBYTE;
const GO_BACK = 'Nothing was sent. Go back to the form, where your answers are still filled in.';
const FORWARDED = ['accept-language', 'referer', 'user-agent'];

/** A text browser sends neither header. Its post is forwarded without the login cookie. */
function isFromAnotherSite({ headers, protocol, host }: Request): boolean {
  const { origin, 'sec-fetch-site': site } = headers;
  if (site) return site !== 'same-origin';
  return ![undefined, `${protocol}://${host}`, config.settings.publicURL].includes(origin);
}

/** The block as this visitor may see it, or the status to refuse with. */
async function findForm(page: string, blockId: string): Promise<FormModel | number> {
  try {
    const reply = await fetchBackend(page || '/');
    const text = await reply.text();
    if (!reply.ok) return reply.status >= 500 ? 503 : 404;
    const block = walkBlocks(JSON.parse(text) as Content).find(({ id }) => id === blockId)?.data;
    return isFormBlock(block) ? readForm(block) : 404;
  } catch {
    return 503;
  }
}

function poster(request: Request, page: string): Attempt['post'] {
  const headers: Record<string, string> = { 'content-type': 'application/json' };
  for (const name of FORWARDED) {
    const value = request.get(name);
    if (value) headers[name] = value;
  }
  return async (endpoint, data) => {
    try {
      const body = JSON.stringify(data);
      const reply = await fetchBackend(`${page}/${endpoint}`, { method: 'POST', headers, body });
      return { status: reply.status, body: await reply.json().catch(() => undefined) };
    } catch {
      return { status: 503 };
    }
  };
}

/** Takes a form that a browser posts by itself, and answers with its page or a redirect. */
export async function formPost(
  request: Request,
  response: Response,
  next: NextFunction,
): Promise<void> {
  const blockId = request.method === 'POST' && request.query[POST_PARAMETER];
  if (typeof blockId !== 'string') return next();
  function refuse(status: number, reason: string): void {
    request.unpipe().resume();
    response.status(status).type('text').send(`${reason} ${GO_BACK}`);
  }

  if (isFromAnotherSite(request)) return refuse(403, 'The form has to come from this site.');
  const length = Number(request.headers['content-length']);
  if (!length) return refuse(411, 'The post does not state its length.');
  if (!request.is('multipart/form-data')) return refuse(415, 'The post is not a form.');
  const page = getBaseUrl(request.path).replace(/\/$/, '');
  const form = await findForm(page, blockId);
  if (form === 503) return refuse(503, 'The site cannot be reached at the moment.');
  if (typeof form === 'number') return refuse(form, 'This page has no such form.');
  const limit = form.attachmentsLimit ?? FALLBACK_LIMIT;
  if (length > limit + SURPLUS) {
    return refuse(413, `Attachments may be at most ${+(limit / MEBIBYTE).toFixed(2)} MB in all.`);
  }
  const multipart = await readMultipart(request, limit).catch(() => undefined);
  if (!multipart) return refuse(400, 'The post is malformed or has too much text.');

  const post = poster(request, page);
  const sender = `${request.ip} ${page}`;
  const loaded = await takePost({ form, blockId, post, limit, sender }, multipart);
  const redirect = loaded.filling?.sent && redirectOf(form);
  // Without a fragment of its own, the address would inherit the form's.
  if (redirect) return response.redirect(303, redirect.includes('#') ? redirect : `${redirect}#`);
  // The page is rendered as for a read.
  request.method = 'GET';
  posts.run({ blockId, loaded }, next);
}

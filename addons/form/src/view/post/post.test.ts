import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import express from 'express';
import { fetchBackend } from 'quoin-cms';
import { MEBIBYTE, readForm } from '../../model/readForm';
import { formPost } from './formPost';
import { takePost } from './takePost';

jest.mock('quoin-cms', () => ({ ...jest.requireActual('quoin-cms'), fetchBackend: jest.fn() }));

const block = { '@type': 'form', subblocks: [{ id: 'a', label: 'Name' }], attachments_limit: 1 };

describe('a post without JavaScript', () => {
  const body = '--b\r\nContent-Disposition: form-data; name="field.a"\r\n\r\nAda\r\n--b--\r\n';
  let server;
  let origin;
  beforeAll(async () => {
    const app = express().use(formPost, (_request, response) => response.send('The page'));
    await once((server = app.listen(0, '127.0.0.1')), 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;
  });
  afterAll(() => server.close());
  beforeEach(() =>
    fetchBackend
      .mockReset()
      .mockImplementation(async () =>
        Response.json({ blocks: { f: block }, blocks_layout: { items: ['f'] } }),
      ),
  );

  async function post(headers, blockId = 'f') {
    const sent = request(`${origin}/contact?form-post=${blockId}`, {
      method: 'POST',
      // A connection that was promised a longer body cannot be used again.
      agent: false,
      headers: { 'content-type': 'multipart/form-data; boundary=b', ...headers },
    });
    const [reply] = await once(sent.end(body), 'response');
    const page = await text(reply);
    sent.destroy();
    const forwarded = fetchBackend.mock.calls.filter(([path]) => path.endsWith('@submit-form'));
    return { status: reply.statusCode, page, forwarded: forwarded.length };
  }

  test('is forwarded from this site, or from a browser that names none', async () => {
    await post({ origin });
    await post({ 'sec-fetch-site': 'same-origin', origin: 'null' });
    expect(await post({})).toEqual({ status: 200, page: 'The page', forwarded: 3 });
  });

  test.each([
    [403, 'come from this site', { origin: 'https://example.org' }],
    [403, 'come from this site', { origin: 'null' }],
    [403, 'come from this site', { 'sec-fetch-site': 'same-site' }],
    [411, 'its length', { 'transfer-encoding': 'chunked' }],
    [413, 'at most 1 MB', { 'content-length': 101 * MEBIBYTE + 1 }],
    [415, 'not a form', { 'content-type': 'application/json' }],
    [400, 'malformed', { 'content-type': 'multipart/form-data; boundary=other' }],
  ])('gets %i, "%s", with %j', async (status, reason, headers) => {
    const page = expect.stringContaining(reason);
    expect(await post(headers)).toEqual({ status, page, forwarded: 0 });
  });

  test('tells a missing form from a backend that is down', async () => {
    expect(await post({}, 'other')).toMatchObject({ status: 404, forwarded: 0 });
    fetchBackend.mockRejectedValue(new Error('Down'));
    expect(await post({})).toMatchObject({ status: 503, forwarded: 0 });
  });
});

test('a post is tried again after any failure, and is sent once', async () => {
  const post = jest
    .fn(async () => ({ status: 200 }))
    .mockRejectedValueOnce(new Error('Broken'))
    .mockResolvedValueOnce({ status: 503 });
  const entries = new URLSearchParams({ submission: randomUUID(), 'field.a': 'Ada' });
  const options = { form: readForm(block), blockId: 'f', post, limit: MEBIBYTE, sender: 'one' };
  const take = async () => (await takePost(options, { entries, files: new Map() })).filling;

  await expect(take()).rejects.toThrow('Broken');
  expect(await take()).toMatchObject({ entered: { a: 'Ada' }, errors: [{ code: 'unavailable' }] });
  for (const { sent } of [...(await Promise.all([take(), take()])), await take()]) {
    expect(sent).toEqual({ a: 'Ada' });
  }
  expect(post).toHaveBeenCalledTimes(3);
});

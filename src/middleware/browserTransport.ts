import { stripBase } from '../document/urls';
import type { Transport, TransportReply, TransportRequest } from './transport';

type Arrival = TransportReply & { finalUrl?: string };

async function sendWithFetch(request: TransportRequest): Promise<Arrival> {
  const { url, method, headers, body, signal, external } = request;
  const credentials = external ? 'omit' : 'same-origin';
  const response = await fetch(url, { method, headers, body, signal, credentials });
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    text: await response.text(),
    finalUrl: response.redirected ? response.url : undefined,
  };
}

// fetch cannot report upload progress.
function sendWithProgress(request: TransportRequest): Promise<Arrival> {
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open(request.method, request.url);
    for (const header of Object.entries(request.headers)) xhr.setRequestHeader(...header);
    xhr.upload.onprogress = (event) => request.onUploadProgress?.(event.loaded, event.total);
    xhr.onerror = xhr.onabort = () => reject(new Error('The upload was interrupted.'));
    xhr.onload = () => {
      const lines = xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)/gm);
      resolve({
        status: xhr.status,
        headers: Object.fromEntries([...lines].map((line) => line.slice(1))),
        text: xhr.responseText,
        finalUrl: xhr.responseURL === request.url ? undefined : xhr.responseURL,
      });
    };
    request.signal.addEventListener('abort', () => xhr.abort());
    xhr.send(request.body);
  });
}

export const browserTransport: Transport = async (request) => {
  const { origin } = window.location;
  const { external } = request;
  const url = new URL(external ? request.url : `${origin}/++api++${request.url}`);
  // The header asks the proxy to keep a login's token in the HttpOnly cookie.
  const headers = external ? request.headers : { ...request.headers, 'x-quoin-session': 'cookie' };
  // XMLHttpRequest cannot withhold cookies from its own origin.
  const withProgress = request.onUploadProgress && !(external && url.origin === origin);
  const send = withProgress ? sendWithProgress : sendWithFetch;
  const { finalUrl, ...reply } = await send({ ...request, url: url.href, headers });
  if (external || !finalUrl) return reply;
  return { ...reply, redirectedTo: stripBase(stripBase(finalUrl, origin), '/++api++') || '/' };
};

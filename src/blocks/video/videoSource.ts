import { flattenToAppURL, isInternalURL } from '../../document/appUrls';
import { webAddress } from '../parts/webAddress';

/** A file for the browser's own player, or another site's player, which starts as it loads. */
export type VideoSource = { file: string } | { player: string; provider: string };

const ID = /^[\w-]+$/;

function player(provider: string, base: string, query: Record<string, unknown>): VideoSource {
  const given = Object.entries({ ...query, autoplay: 1 }).filter(([, value]) => value);
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return { provider, player: `${base}?${search}` };
}

/** Reads `90`, `90s` and `1m30s`. */
function startOf({ searchParams, hash }: URL): number {
  const time = searchParams.get('t') ?? searchParams.get('start') ?? hash.replace('#t=', '');
  const [, hours = 0, minutes = 0, seconds = 0] =
    /^(?:(\d{1,3})h)?(?:(\d{1,4})m)?(?:(\d{1,6})s?)?$/.exec(time) ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

function youTube(url: URL): VideoSource | undefined {
  const { hostname, pathname, searchParams } = url;
  const isShort = hostname === 'youtu.be';
  if (!isShort && !/(^|\.)youtube(-nocookie)?\.com$/.test(hostname)) return undefined;
  const inPath = (isShort ? /^\/([^/]+)/ : /^\/(?:live|shorts|embed)\/([^/]+)/).exec(pathname);
  const list = searchParams.get('list');
  const id = inPath?.[1] ?? searchParams.get('v') ?? (list && 'videoseries');
  if (!id || !ID.test(id)) return undefined;
  const base = `https://www.youtube-nocookie.com/embed/${id}`;
  return player('YouTube', base, { list, start: startOf(url) });
}

function vimeo(url: URL): VideoSource | undefined {
  if (!/(^|\.)vimeo\.com$/.test(url.hostname)) return undefined;
  const [, id, key] =
    /\/videos?\/(\d+)\/?$/.exec(url.pathname) ??
    /^(?:\/channels\/[^/]+)?\/(\d+)(?:\/(\w+))?\/?$/.exec(url.pathname) ??
    [];
  if (!id) return undefined;
  // `h` opens an unlisted video, and `dnt` turns off tracking.
  const query = { h: key ?? url.searchParams.get('h'), dnt: 1 };
  return player('Vimeo', `https://player.vimeo.com/video/${id}`, query);
}

function peerTube(url: URL, instances: string[]): VideoSource | undefined {
  if (!instances.some((one) => (webAddress(one)?.host ?? one) === url.host)) return undefined;
  const [, isList, id] =
    /^\/(?:w(\/p)?|videos\/(?:watch|embed))\/([\w-]+)\/?$/.exec(url.pathname) ?? [];
  if (!id) return undefined;
  const base = `https://${url.host}/${isList ? 'video-playlists' : 'videos'}/embed/${id}`;
  return player(url.host, base, { start: startOf(url) });
}

function fileOnSite(path: string): VideoSource | undefined {
  if (!/^\/(?![/\\])[^?#\t\n\r]*\.mp4(\/@@download\/file)?$/i.test(path)) return undefined;
  return { file: path.includes('/@@') ? path : `${path}/@@download/file` };
}

/** How to play what an address names. Undefined if it names no video that can be played. */
export function videoSource(
  address: unknown,
  peerTubeInstances: string[] = [],
): VideoSource | undefined {
  if (typeof address !== 'string') return undefined;
  const text = address.trim();
  if (isInternalURL(text)) return fileOnSite(flattenToAppURL(text));
  const url = webAddress(text);
  if (!url) return undefined;
  if (/\.mp4$/i.test(url.pathname)) return { file: url.href };
  return youTube(url) ?? vimeo(url) ?? peerTube(url, peerTubeInstances);
}

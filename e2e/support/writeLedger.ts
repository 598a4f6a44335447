import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';

export const FOLDERS = ['/left', '/right'];

interface State {
  folder: string;
  version: number;
}

interface Entry {
  name: string;
  /** What the server last acknowledged. Undefined until it has acknowledged the creation. */
  sure?: State;
  /** A write with no reply, which may have happened wholly or not at all. */
  unsure?: State;
  checked: boolean;
}

export type Send = (method: string, path: string, body?: object) => Promise<Response>;

const wordOf = (name: string, version: number) => `${name}v${version}x`;
const digest = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');
// More than one stored chunk.
const bytesOf = (word: string) => Buffer.alloc(300_000, word);

function fieldsOf(name: string, version: number) {
  const word = wordOf(name, version);
  const data = bytesOf(word).toString('base64');
  const file = {
    data,
    encoding: 'base64',
    filename: `${word}.bin`,
    'content-type': 'application/octet-stream',
  };
  return { title: `${name} ${version}`, description: word, file };
}

function expected(name: string, state?: State) {
  if (!state) return { places: [], indexed: [] };
  const word = wordOf(name, state.version);
  const place = {
    folder: state.folder,
    description: word,
    filename: `${word}.bin`,
    bytes: digest(bytesOf(word)),
    versions: state.version + 1,
  };
  return { places: [place], indexed: [word] };
}

async function observed(send: Send, name: string) {
  const get = async (path: string) => (await send('GET', path)).json();
  const places = [];
  for (const folder of FOLDERS) {
    const path = `${folder}/${name}`;
    const item = await get(path);
    // An old address redirects to the new one.
    if (!item['@id']?.endsWith(path)) continue;
    const bytes = await send('GET', `${path}/@@download/file`)
      .then(async (reply) => digest(Buffer.from(await reply.arrayBuffer())))
      .catch(() => 'broke off');
    const history: Array<{ type: string }> = await get(`${path}/@history`);
    const versions = history.filter(({ type }) => type === 'versioning').length;
    const { description, file } = item;
    places.push({ folder, description, filename: file?.filename, bytes, versions });
  }
  const indexed = [];
  for (const word of [0, 1, 2].map((version) => wordOf(name, version))) {
    if ((await get(`/@search?SearchableText=${word}`)).items_total > 0) indexed.push(word);
  }
  return { places, indexed };
}

/** Makes writes and remembers their replies, to tell afterwards what a site has to hold. */
export class WriteLedger {
  private readonly entries: Entry[] = [];
  acknowledged = 0;
  interrupted = 0;

  /** Creates, changes and moves files until the server stops answering. */
  async writeUntilCut(send: Send) {
    for (;;) {
      const name = `item${this.entries.length}n`;
      const entry: Entry = { name, checked: false };
      this.entries.push(entry);
      const [left, right] = FOLDERS as [string, string];
      const steps: Array<[State, ...Parameters<Send>]> = [
        [
          { folder: left, version: 0 },
          'POST',
          left,
          { '@type': 'File', id: name, ...fieldsOf(name, 0) },
        ],
        [{ folder: left, version: 1 }, 'PATCH', `${left}/${name}`, fieldsOf(name, 1)],
        [{ folder: right, version: 1 }, 'POST', `${right}/@move`, { source: `${left}/${name}` }],
        [{ folder: right, version: 2 }, 'PATCH', `${right}/${name}`, fieldsOf(name, 2)],
      ];
      for (const [state, ...request] of steps) {
        const reply = await send(...request).catch(() => undefined);
        if (!reply) {
          entry.unsure = state;
          this.interrupted++;
          return;
        }
        const text = await reply.text().catch(() => '');
        if (!reply.ok) throw new Error(`${request[0]} ${request[1]} gave ${reply.status}: ${text}`);
        entry.sure = state;
        this.acknowledged++;
      }
    }
  }

  /** How the site differs from what it has to hold: in the items not yet checked, or in all. */
  async faults(send: Send, all = false) {
    const faults: string[] = [];
    for (const entry of this.entries.filter(({ checked }) => all || !checked)) {
      const { name, sure, unsure } = entry;
      const found = await observed(send, name);
      if (unsure && isDeepStrictEqual(found, expected(name, unsure))) entry.sure = unsure;
      else if (!isDeepStrictEqual(found, expected(name, sure))) {
        faults.push(`${name} should be ${JSON.stringify(sure)} and is ${JSON.stringify(found)}`);
      }
      Object.assign(entry, { unsure: undefined, checked: true });
    }
    for (const folder of FOLDERS) {
      const total = (await (await send('GET', `${folder}?b_size=1`)).json()).items_total;
      const known = this.entries.filter(({ sure }) => sure?.folder === folder).length;
      if (total !== known) faults.push(`${folder} should hold ${known} items and holds ${total}`);
    }
    return faults;
  }
}

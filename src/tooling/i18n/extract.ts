import fs from 'node:fs';
import path from 'node:path';
import { shown, sourceExtensions } from '../files';
import { messagesIn } from './messagesIn';

export interface SourceMessage {
  id: string;
  defaultMessage?: string;
  /** Relative to the project. Without line numbers, which would change with every edit. */
  files: string[];
}

const notShipped =
  /(^|\/)(node_modules|customizations|testing|__tests__)\/|^src\/addons\/|\.(test|spec|stories|d)\.\w+$/;

function filesWithMessages(root: string): string[] {
  const sources = path.join(root, 'src');
  if (!fs.existsSync(sources)) return [];
  return fs
    .readdirSync(sources, { recursive: true, encoding: 'utf8' })
    .map((name) => `src/${name.split(path.sep).join('/')}`)
    .filter((name) => sourceExtensions.includes(path.extname(name)) && !notShipped.test(name))
    .filter((name) => fs.statSync(path.join(root, name)).isFile())
    .filter((name) =>
      /defineMessage|FormattedMessage|formatMessage/.test(
        fs.readFileSync(path.join(root, name), 'utf8'),
      ),
    )
    .sort();
}

/** The messages declared under the project's `src/`, sorted by id. */
export async function extractMessages(root: string): Promise<SourceMessage[]> {
  const messages = new Map<string, SourceMessage>();
  for (const name of filesWithMessages(root)) {
    const file = path.join(root, name);
    for (const [id, { defaultMessage }] of Object.entries(await messagesIn(file))) {
      const message = messages.get(id) ?? { id, files: [] };
      message.defaultMessage ??= defaultMessage;
      if (defaultMessage && defaultMessage !== message.defaultMessage) {
        console.warn(
          `Warning: "${id}" has one default message in ${message.files[0]} and another in ${shown(file)}.`,
        );
      }
      message.files.push(name);
      messages.set(id, message);
    }
  }
  return [...messages.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
}

import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { saveAccount } from '../../backend/access/accounts/saveAccount';
import { HttpError } from '../../backend/http/errors';
import { systemContext } from '../../backend/jobs/systemContext';
import { itemAt } from '../../backend/storage/tree';
import { UserError } from '../UserError';
import { withSite } from './withSite';

interface UserOptions {
  role?: string[];
  email?: string;
  fullname?: string;
  passwordStdin?: boolean;
}

async function pipedPassword(): Promise<string> {
  if (process.stdin.isTTY) throw new UserError('Pipe the password in: typed, it would be shown.');
  const bytes = await buffer(process.stdin);
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  const password = new TextDecoder(encoding).decode(bytes).replace(/[\r\n]+$/, '');
  if (/[\r\n]/.test(password)) throw new UserError('The password must be one line.');
  return password;
}

export async function user(id: string, options: UserOptions): Promise<void> {
  const { role: roles, email, fullname, passwordStdin } = options;
  const password = passwordStdin ? await pipedPassword() : randomBytes(12).toString('base64url');
  const outcome = await withSite(async (site) => {
    if (!(await itemAt(site.storage.reader, ''))) {
      throw new UserError(
        'This database has no site yet. Start the site once, or check QUOIN_DATA_DIR.',
      );
    }
    return saveAccount(systemContext(site), { id, password, roles, email, fullname });
  }).catch((error) => {
    throw error instanceof HttpError ? new UserError(error.message) : error;
  });
  console.log(
    outcome === 'added' ? `Added ${id}.` : `${id} has a new password and is logged out everywhere.`,
  );
  if (!passwordStdin) console.log(`The password is shown this once: ${password}`);
}

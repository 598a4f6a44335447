import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { SetupError } from '../errors';

export async function dump(databaseUrl: string, target: string): Promise<void> {
  // Arguments are visible to every user of the machine, so the password goes in the environment.
  const url = new URL(databaseUrl);
  const password = url.searchParams.get('password') ?? decodeURIComponent(url.password);
  url.password = '';
  url.searchParams.delete('password');
  // pg_dump does not read + as a space.
  url.search = url.search.replaceAll('+', '%20');
  const env = { ...process.env, ...(password && { PGPASSWORD: password }) };
  const options = ['--format=custom', '--no-password', `--file=${target}`, `--dbname=${url}`];
  try {
    await promisify(execFile)('pg_dump', options, { env });
  } catch (error) {
    const { code, stderr, message } = error as NodeJS.ErrnoException & { stderr?: string };
    throw new SetupError(
      code === 'ENOENT'
        ? "pg_dump is not on the PATH. Install PostgreSQL's client programs (on Debian, postgresql-client)."
        : `pg_dump failed: ${stderr?.trim() || message}`,
    );
  }
}

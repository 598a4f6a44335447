import path from 'node:path';

export interface ServerSettings {
  port: number;
  host: string;
  /** An outside backend. Without one, the embedded backend runs. */
  backendUrl?: URL;
  publicUrl?: string;
  trustProxy: boolean;
  dataDir: string;
  databaseUrl?: string;
  adminPassword?: string;
  secret?: string;
  smtpUrl?: string;
  logLevel: string;
}

export class SettingError extends Error {}

type Environment = Record<string, string | undefined>;

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

function webAddress(env: Environment, name: string, example: string): URL | undefined {
  const value = env[name]?.trim();
  if (!value) return undefined;
  if (!/^https?:\/\//i.test(value) || !URL.canParse(value)) {
    throw new SettingError(`${name} is "${value}". It has to be an address such as ${example}`);
  }
  return new URL(value);
}

function smtpUrlOf(value?: string): string | undefined {
  if (!value || (/^smtps?:\/\/./i.test(value) && URL.canParse(value))) return value || undefined;
  // The value is not repeated, because it may hold a password.
  throw new SettingError(
    'QUOIN_SMTP_URL has to be an address such as smtps://user:password@mail.example.org:465',
  );
}

function portOf(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) > 65535) {
    throw new SettingError(`PORT is "${value}". It has to be a number up to 65535.`);
  }
  return Number(value);
}

function oneOf(env: Environment, name: string, allowed: string[]): string | undefined {
  const value = env[name]?.trim().toLowerCase();
  if (value && !allowed.includes(value)) {
    throw new SettingError(`${name} is "${value}". It has to be one of: ${allowed.join(', ')}.`);
  }
  return value || undefined;
}

export function readSettings(env: Environment): ServerSettings {
  const plone = 'http://localhost:8080/Plone';
  const publicUrl = webAddress(env, 'QUOIN_PUBLIC_URL', 'https://www.example.org');
  if (publicUrl && publicUrl.pathname !== '/') {
    throw new SettingError(
      `QUOIN_PUBLIC_URL has the path "${publicUrl.pathname}". Give the origin only.`,
    );
  }
  const trustProxy = oneOf(env, 'QUOIN_TRUST_PROXY', ['true', '1', 'false', '0']);
  return {
    port: portOf(env.PORT?.trim() || '3000'),
    host: env.HOST?.trim() || '127.0.0.1',
    backendUrl:
      webAddress(env, 'RAZZLE_INTERNAL_API_PATH', plone) ??
      webAddress(env, 'RAZZLE_API_PATH', plone),
    publicUrl: publicUrl?.origin,
    trustProxy: trustProxy === 'true' || trustProxy === '1',
    dataDir: path.resolve(env.QUOIN_DATA_DIR || 'data'),
    databaseUrl: env.QUOIN_DATABASE_URL || undefined,
    adminPassword: env.QUOIN_ADMIN_PASSWORD || undefined,
    secret: env.QUOIN_SECRET || undefined,
    smtpUrl: smtpUrlOf(env.QUOIN_SMTP_URL?.trim()),
    logLevel: oneOf(env, 'QUOIN_LOG_LEVEL', LOG_LEVELS) ?? 'info',
  };
}

import { createHmac } from 'node:crypto';
import { compactDecrypt, CompactEncrypt } from 'jose';
import type { Site } from '../core/context';
import type { CheckedMail } from './checkMail';

/** The id is the same at every attempt, so that a receiver can tell a repeat. */
type StoredMail = CheckedMail & { uuid: string };

function keyOf({ secret }: Site): Buffer {
  return createHmac('sha256', secret).update('outbox').digest();
}

/** JSON, or for a confidential mail that JSON as a JWE. */
export async function packMail(
  site: Site,
  mail: StoredMail,
  confidential = false,
): Promise<string> {
  const text = JSON.stringify(mail);
  if (!confidential) return text;
  return new CompactEncrypt(Buffer.from(text))
    .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
    .encrypt(keyOf(site));
}

/** Undefined for a confidential mail that was stored under another secret. */
export async function unpackMail(site: Site, stored: string): Promise<StoredMail | undefined> {
  if (stored.startsWith('{')) return JSON.parse(stored);
  const opened = await compactDecrypt(stored, keyOf(site)).catch(() => undefined);
  return opened && JSON.parse(Buffer.from(opened.plaintext).toString());
}

import type { Context } from '../core/context';
import { siteSettings } from '../settings/siteSettings';
import { isMailAddress } from './addresses';
import { unpackMail } from './storedMail';

export interface Failure {
  error: string;
  /** Trying again would not help. */
  final: boolean;
}

async function siteSender({ db, site }: Context): Promise<{ name: string; address: string }> {
  const { email_from_address: address, email_from_name, site_title } = await siteSettings(db);
  const host = site.publicUrl ? new URL(site.publicUrl).hostname : 'localhost';
  return {
    name: email_from_name || site_title || '',
    address: isMailAddress(address) ? address : `noreply@${host}`,
  };
}

/** Hands one stored mail to the SMTP server. */
export async function deliver(context: Context, stored: string): Promise<Failure | undefined> {
  const { site } = context;
  const unpacked = await unpackMail(site, stored);
  if (!unpacked) return { error: 'The mail was encrypted with another QUOIN_SECRET.', final: true };
  const { uuid, from = await siteSender(context), ...mail } = unpacked;
  const { createTransport } = await import('nodemailer');
  try {
    const { rejected } = await createTransport(site.smtpUrl).sendMail({
      ...mail,
      from,
      messageId: `<${uuid}@${from.address.split('@')[1]}>`,
      disableFileAccess: true,
      disableUrlAccess: true,
    });
    if (rejected.length === 0) return undefined;
    // The others have the mail, and must not get it again.
    return { error: `The server refused ${rejected.join(', ')}.`, final: true };
  } catch (error) {
    const {
      message,
      code,
      responseCode = 0,
    } = error as Error & { code?: string; responseCode?: number };
    // A wrong login is the site's fault, and the mail can go once it is corrected.
    return {
      error: message,
      final: responseCode >= 500 && responseCode !== 530 && code !== 'EAUTH',
    };
  }
}

import { json, unauthorized } from 'quoin-cms/backend';
import type { EndpointContext, Reply } from 'quoin-cms/backend';
import type { FormStatusReply } from '../protocol';

/** Those who may add count too: a new page is asked about at its folder. */
export async function mailStatus({ item, mailSettings }: EndpointContext): Promise<Reply> {
  if (!(await item.can('edit')) && !(await item.can('add'))) throw unauthorized();
  const { address, hasServer } = await mailSettings();
  const status: FormStatusReply = { has_mail_server: hasServer, site_address: address || null };
  return json(status);
}

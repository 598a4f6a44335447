import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { adminApi } from './support/api';
import { expect, expectAccessible, open, test } from './support/fixtures';
import { freePort, startQuoin } from './support/processes';

test('a forgotten password is reset through the link in a mail', async ({ page }) => {
  const mails: string[] = [];
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onData: (stream, _session, done) => text(stream).then((mail) => (mails.push(mail), done())),
  });
  const port = await freePort();
  await once(smtp.listen(port, '127.0.0.1'), 'listening');
  const site = await startQuoin({ QUOIN_SMTP_URL: `smtp://127.0.0.1:${port}` });
  try {
    const api = await adminApi(site.url);
    await api.call('PATCH', '/@controlpanels/mail', {
      email_from_address: 'site@example.org',
      email_from_name: 'Site',
    });
    await api.call('POST', '/@users', {
      username: 'writer',
      email: 'writer@example.org',
      password: 'the-forgotten-one',
    });

    await open(page, `${site.url}/login`);
    await page.getByRole('link', { name: 'Forgot your password?' }).click();
    await expect(page.getByRole('heading', { name: 'Reset your password' })).toBeVisible();
    await page.getByLabel('Login name').fill('writer');
    await page.getByRole('button', { name: 'Send me a link' }).click();
    await expect(page.getByRole('status')).toContainText('a link is on its way');
    await expect.poll(() => mails.length).toBe(1);

    const body = mails[0]!.replaceAll('=\r\n', '').replaceAll('=3D', '=');
    await open(page, /http:\S+passwordreset\S+/.exec(body)![0]);
    await expectAccessible(page);
    await page.getByLabel('New password').fill('one-to-remember');
    await page.getByRole('button', { name: 'Set the password' }).click();
    await expect(page.getByRole('status')).toHaveText('Your new password is set.');
    expect(
      await api.call('POST', '/@login', { login: 'writer', password: 'one-to-remember' }),
    ).toHaveProperty('token');
  } finally {
    await site.stop();
    smtp.close();
  }
});

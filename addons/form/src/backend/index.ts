// The backend half, and the public `quoin-form/backend`.

import { defineBackend } from 'quoin-cms/backend';
import type { EndpointDefinition } from 'quoin-cms/backend';
import { ENDPOINTS } from '../model/wire';
import { samplePages } from '../sample';
import { clearAnswers } from './answers/clearAnswers';
import { downloadAttachment, exportAnswers } from './answers/downloads';
import { listAnswers } from './answers/listAnswers';
import { blockHandlers } from './blockHandlers';
import { listCaptchas, VOCABULARY } from './captcha/registry';
import { sendCode, testCode } from './codes';
import { mailStatus } from './mail/mailStatus';
import { retentionCommand, retentionJob } from './retention';
import { maxBodyBytes, submissionsPerHour } from './settings';
import { submit } from './submit';
import { createTables } from './tables';

export type { CaptchaProvider } from './captcha/CaptchaProvider';
export { registerCaptcha } from './captcha/registry';
export type { AnswerRecord, AnswerSelection, AnswerStore } from './store/AnswerStore';
export { replaceAnswerStore } from './store/currentStore';

// A wrong setting stops the start, not a visitor.
submissionsPerHour();

const submissions = Object.values(ENDPOINTS).map((path): EndpointDefinition => ({
  method: 'POST',
  path,
  permission: 'view',
  maxBodyBytes: maxBodyBytes(),
  transaction: false,
  handle: submit,
}));

export default defineBackend({
  migrations: [createTables],
  blocks: { form: blockHandlers, schemaForm: blockHandlers },
  endpoints: [
    ...submissions,
    { method: 'POST', path: '@validate-email-address', permission: 'view', handle: sendCode },
    {
      method: 'POST',
      path: '@validate-email-token',
      permission: 'view',
      transaction: false,
      handle: testCode,
    },
    { method: 'GET', path: '@form-data-export', permission: 'edit', handle: exportAnswers },
    { method: 'GET', path: '@form-data-file', permission: 'edit', handle: downloadAttachment },
    { method: 'DELETE', path: '@form-data-clear', permission: 'edit', handle: clearAnswers },
    { method: 'GET', path: '@form-status', permission: 'authenticated', handle: mailStatus },
    { method: 'GET', path: VOCABULARY, permission: 'view', handle: listCaptchas },
  ],
  components: [{ name: 'form-data', permission: 'edit', read: listAnswers }],
  jobs: [retentionJob],
  commands: [retentionCommand],
  samplePages,
});

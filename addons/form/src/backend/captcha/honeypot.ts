import { listOf, recordOf } from '../../model/stored';
import type { CaptchaProvider } from './CaptchaProvider';

const DECOY = 'protected_1';

export const honeypot: CaptchaProvider = {
  id: 'honeypot',
  title: 'Honeypot',
  props: () => ({ id: DECOY }),
  verify(answer, { body }) {
    const decoy =
      answer ??
      listOf(body.data)
        .map(recordOf)
        .find(({ label }) => label === DECOY);
    return decoy?.value === '';
  },
};

import { useIntl } from 'react-intl';
import { own, textOf } from '../../model/stored';
import type { CaptchaProps } from '../../model/types';
import { captchaEntry } from '../entries';
import { Frame } from '../fields/Frame';
import { messages } from '../messages';
import type { Captcha } from './types';

const decoyName = ({ id }: CaptchaProps): string => textOf(id) || 'decoy';

export const honeypot: Captcha = {
  view: function Honeypot({ props }) {
    return (
      <label className="q-visually-hidden" aria-hidden>
        {useIntl().formatMessage(messages.decoy)}
        <input type="text" name={captchaEntry(decoyName(props))} tabIndex={-1} autoComplete="off" />
      </label>
    );
  },
  answer: (entries, props) => ({ token: '', value: own(entries, decoyName(props)) }),
};

export const question: Captcha = {
  view: function Question({ id, props, error, kept }) {
    const title = textOf(props.title);
    return (
      <Frame
        id={id}
        name={captchaEntry('value')}
        label={title}
        help={useIntl().formatMessage(messages.questionHelp)}
        error={error}
        required
      >
        {(control) => (
          <>
            <input
              {...control}
              key={title}
              type="text"
              autoComplete="off"
              defaultValue={kept.title === title ? kept.value : ''}
            />
            {['id', 'id_check', 'title'].map((key) => (
              <input key={key} type="hidden" name={captchaEntry(key)} value={textOf(props[key])} />
            ))}
          </>
        )}
      </Frame>
    );
  },
  answer: ({ id, id_check, value = '' }) => ({ token: JSON.stringify({ id, id_check, value }) }),
};

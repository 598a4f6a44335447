import { useEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { textOf } from '../../model/stored';
import { messages } from '../messages';
import type { CaptchaViewProps } from './types';
import { startHCaptcha, startReCaptcha } from './vendorScripts';
import type { Widget } from './vendorScripts';

export function VendorCaptcha(view: CaptchaViewProps): ReactElement {
  const { id, provider, props, error, getToken } = view;
  const { locale: language, formatMessage } = useIntl();
  const place = useRef<HTMLDivElement>(null);
  const [hasFailed, setHasFailed] = useState(false);
  const key = textOf(props.public_key);

  useEffect(() => {
    const element = document.createElement('div');
    place.current?.append(element);
    const start = provider === 'recaptcha' ? startReCaptcha : startHCaptcha;
    const isInvisible = provider === 'hcaptcha_invisible';
    let widget: Promise<Widget> | undefined;
    function started(): Promise<Widget> {
      widget ??= start({ element, key, language, isInvisible });
      widget.then(
        () => setHasFailed(false),
        () => {
          widget = undefined;
          setHasFailed(true);
        },
      );
      return widget;
    }
    void started();
    getToken.current = async () => (await started()).token();
    return () => {
      getToken.current = undefined;
      // One that never started has nothing to remove.
      widget?.then((one) => one.remove?.()).catch(() => undefined);
      element.remove();
    };
  }, [provider, key, language, getToken]);

  const problem = hasFailed ? formatMessage(messages.vendorFailed) : error;
  return (
    <div id={id} className="q-fill-field" tabIndex={-1}>
      {problem && <p className="q-fill-error">{problem}</p>}
      <p className="q-fill-error q-fill-unscripted">{formatMessage(messages.needsScript)}</p>
      <div ref={place} />
    </div>
  );
}

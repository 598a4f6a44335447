import { useAppDispatch, walkBlocks } from 'quoin-cms';
import type { Content } from 'quoin-cms';
import { readForm } from '../model/readForm';
import { recordOf } from '../model/stored';
import type { FormModel } from '../model/types';
import type { Attempt } from './deliver';

interface Backend {
  post: Attempt['post'];
  /** The question may change while the page is open. Gives nothing if the page cannot be read. */
  freshCaptcha: () => Promise<FormModel['captcha']>;
}

export function useBackend(page: string, blockId: string): Backend {
  const dispatch = useAppDispatch();
  return {
    post: (endpoint, data) =>
      dispatch({
        type: 'SUBMIT_FORM',
        request: { op: 'post', path: `${page}/${endpoint}`, data },
      }).then(
        () => ({ status: 200 }),
        (error: unknown) => {
          const { status, response } = recordOf(error);
          return { status: Number(status), body: recordOf(response).body };
        },
      ),
    freshCaptcha: () =>
      dispatch<Content>({ type: 'GET_FORM_CAPTCHA', request: { path: page || '/' } }).then(
        (content) => readForm(walkBlocks(content).find(({ id }) => id === blockId)?.data).captcha,
        () => undefined,
      ),
  };
}

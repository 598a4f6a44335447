import { Button } from 'semantic-ui-react';
import { errorMessage } from '../errors';
import { useRequest } from '../useRequest';

export function FollowButton({ id }: { id: string }) {
  const follow = useRequest<{ ok: boolean }>({ endpoint: 'follow', values: { id } });
  return (
    <>
      <Button {...follow.controlProps} onClick={() => follow.run()}>
        Follow
      </Button>
      {follow.error && <p role="alert">{errorMessage(follow.error)}</p>}
    </>
  );
}

import { lockContent, unlockContent } from '../../../actions';
import { below } from '../../../actions/below';
import type { AppStore, RequestAction } from '../../../registry/types/requests';
import { foreignLock, userIdOf } from '../../locks';
import type { LockInfo } from '../../locks';
import type { EditedItem } from '../EditedItem';

const PATIENCE_MS = 10_000;

/**
 * The lock on the item being edited. Steps run in turn and never reject: a backend without locks,
 * or one that is out of reach, must not get in the way of writing.
 */
export class PageLock {
  private info?: LockInfo;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: AppStore,
    private readonly item: EditedItem,
    private readonly onChange: (lock: LockInfo | undefined) => void,
  ) {}

  /** Somebody else's lock, as last seen. */
  get foreign(): LockInfo | undefined {
    return foreignLock(this.info, userIdOf(this.store.getState()));
  }

  /** Plone also tells us the token of somebody else's lock, which is not ours to use. */
  async token(): Promise<string | undefined> {
    await this.turn;
    return this.ownToken;
  }

  /** Takes the lock if it is free, refreshes it if it is ours, and otherwise learns who has it. */
  hold(): Promise<unknown> {
    return this.inTurn(async (path) => {
      // Plone would let us refresh anybody's lock, so we look first.
      await this.send({ type: 'REQUEST', request: { path: below(path, '@lock') } });
      const refresh = { op: 'patch' as const, path: below(path, '@lock'), data: {} };
      if (this.ownToken) await this.send({ type: 'REQUEST', request: refresh });
      else if (this.info?.locked === false) await this.send(lockContent(path));
    });
  }

  takeOver(): Promise<unknown> {
    void this.inTurn((path) => this.send(unlockContent(path, true)));
    return this.hold();
  }

  release(): Promise<unknown> {
    return this.inTurn(async (path) => {
      if (this.ownToken) await this.send(unlockContent(path));
    });
  }

  /** Only a `keepalive` request that starts at once outlives a closing tab. */
  releaseOnExit(): void {
    if (!this.ownToken) return;
    this.info = undefined;
    const headers = { accept: 'application/json' };
    const url = `/++api++${below(this.item.state.path, '@lock')}`;
    fetch(url, { method: 'DELETE', headers, keepalive: true }).catch(() => undefined);
  }

  private get ownToken(): string | undefined {
    return this.foreign ? undefined : this.info?.token;
  }

  private inTurn(step: (path: string) => Promise<void>): Promise<unknown> {
    const run = (): unknown => this.item.state.path !== undefined && step(this.item.state.path);
    return (this.turn = this.turn.then(run).catch(() => undefined));
  }

  private async send(action: RequestAction): Promise<void> {
    const request = { ...action.request, timeout: PATIENCE_MS };
    this.info = await this.store.dispatch<LockInfo | undefined>({ ...action, request });
    this.onChange(this.foreign);
  }
}

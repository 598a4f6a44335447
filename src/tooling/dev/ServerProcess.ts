import cluster from 'node:cluster';
import type { Worker } from 'node:cluster';
import { once } from 'node:events';

const graceMs = 3000;

function tell(worker: Worker | undefined, message: 'hold' | 'release' | 'retire'): void {
  // A worker that has just died cannot be told, and need not be.
  worker?.send(`quoin:${message}`, () => undefined);
}

async function end(worker: Worker, ask: () => void): Promise<void> {
  if (worker.isDead()) return;
  const timer = setTimeout(() => worker.process.kill('SIGKILL'), graceMs);
  ask();
  await once(worker, 'exit');
  clearTimeout(timer);
}

/**
 * Runs the server bundle as a cluster worker: the port stays open from one version to the next,
 * and a worker ends by itself if this process is killed.
 */
export class ServerProcess {
  private current?: Worker;
  private stopped = false;

  constructor(file: string) {
    cluster.setupPrimary({
      exec: file,
      args: [],
      execArgv: ['--enable-source-maps', '--require', require.resolve('./handover.js')],
    });
  }

  get isRunning(): boolean {
    return this.current?.isDead() === false;
  }

  hold(): void {
    tell(this.current, 'hold');
  }

  release(): void {
    tell(this.current, 'release');
  }

  async restart(): Promise<void> {
    if (this.stopped) return;
    const previous = this.current;
    const worker = cluster.fork();
    worker.once('exit', () => {
      if (this.stopped || this.current !== worker) return;
      console.error('The server has stopped. It starts again when you save a change.');
    });
    this.current = worker;
    await new Promise((resolve) => worker.once('listening', resolve).once('exit', resolve));
    if (previous) void end(previous, () => tell(previous, 'retire'));
  }

  async stop(): Promise<void> {
    this.stopped = true;
    const workers = Object.values(cluster.workers ?? {}).flatMap((worker) => worker ?? []);
    await Promise.all(workers.map((worker) => end(worker, () => worker.process.kill('SIGTERM'))));
  }
}

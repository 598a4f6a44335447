import { skipAhead } from '../access/testing/clients';
import { combineFeatures } from '../core/combineFeatures';
import { freshSite } from '../testing/freshSite';
import { dueJobs, takeLease } from './leases';
import { runJob, runJobsNow } from './runJobs';
import { startJobs } from './startJobs';

async function siteWithJob(run) {
  const { site } = await freshSite([
    { name: 'test', jobs: [{ name: 'job', everySeconds: 3600, run }] },
  ]);
  return { site, job: site.jobs.find(({ name }) => name === 'test/job')! };
}

test('a job runs once per period, however many ask', async () => {
  const run = jest.fn(async () => undefined);
  const { site, job } = await siteWithJob(run);
  await Promise.all([runJob(site, job), runJob(site, job)]);
  await runJob(site, job);
  expect(run).toHaveBeenCalledTimes(1);
  skipAhead(3601);
  await runJob(site, job);
  await runJobsNow(site, 'test/job');
  expect(run).toHaveBeenCalledTimes(3);
});

test('a failing job is logged and due again in a minute', async () => {
  const { site, job } = await siteWithJob(() => Promise.reject(new Error('Broken')));
  const log = jest.spyOn(site.logger, 'error').mockImplementation();
  await runJob(site, job);
  expect(log.mock.calls[0]![0]).toMatchObject({ job: 'test/job', err: { message: 'Broken' } });
  expect(await dueJobs(site)).not.toContain(job);
  skipAhead(61);
  expect(await dueJobs(site)).toContain(job);
});

test('the job of a process that died is taken over when its lease ends', async () => {
  const run = jest.fn(async () => undefined);
  const { site, job } = await siteWithJob(run);
  await site.storage.write((db) => takeLease(db, job, 'gone', false));
  await runJobsNow(site, 'test/job');
  expect(run).not.toHaveBeenCalled();
  skipAhead(61);
  expect(await dueJobs(site)).toContain(job);
  await runJob(site, job);
  expect(run).toHaveBeenCalledTimes(1);
});

test('stopping tells a running job and waits for it', async () => {
  let start;
  const started = new Promise((resolve) => (start = resolve));
  let finished = false;
  const { site } = await siteWithJob(async ({ signal }) => {
    start();
    await new Promise((resolve) => signal.addEventListener('abort', () => setImmediate(resolve)));
    finished = true;
  });
  const stop = startJobs(site);
  await started;
  await stop();
  expect(finished).toBe(true);
}, 30_000);

test('a job without a period cannot be registered', () => {
  const jobs = [{ name: 'job', everySeconds: 0, run: async () => undefined }];
  expect(() => combineFeatures([{ name: 'test', jobs }])).toThrow(
    /test\/job needs an everySeconds/,
  );
});

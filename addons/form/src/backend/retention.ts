import type { BackendContext, CommandDefinition, JobDefinition } from 'quoin-cms/backend';
import { expiredIn } from './answers/expiry';
import { CODE_SECONDS } from './codes';
import { answerStore } from './store/currentStore';
import { DAY_SECONDS, HOUR_SECONDS, secondsAgo } from './times';

interface Due {
  place: string;
  count: number;
}

/** Counts, and if asked deletes, a page's expired answers, or all of them if the page is gone. */
async function sweepPage(context: BackendContext, page: string, deletes: boolean): Promise<Due> {
  const item = await context.getContent(`resolveuid/${page}`);
  const isGone = !item && (await context.isGone(page));
  let count = 0;
  for (const part of isGone ? [{ page }] : await expiredIn(context, { page }, item)) {
    count += await answerStore().count(context, part);
    if (deletes) await answerStore().remove(context, part);
  }
  return { place: item?.path ?? `${page} (${isGone ? 'deleted' : 'in the bin'})`, count };
}

/** One transaction for each page, so that other writes get their turn. */
async function* sweep(context: BackendContext, deletes: boolean): AsyncGenerator<Due> {
  const forms = await answerStore().forms(context);
  for (const page of new Set(forms.map((form) => form.page))) {
    const due = await sweepPage(context, page, false);
    if (due.count === 0) continue;
    yield deletes ? await context.transaction((writing) => sweepPage(writing, page, true)) : due;
  }
}

export const retentionJob: JobDefinition = {
  name: 'remove-expired',
  everySeconds: HOUR_SECONDS,
  async run(context) {
    await context.transaction(async ({ db }) => {
      await db.deleteFrom('form_codes').where('created', '<', secondsAgo(CODE_SECONDS)).execute();
      await db.deleteFrom('form_receipts').where('created', '<', secondsAgo(DAY_SECONDS)).execute();
    });
    for await (const due of sweep(context, true)) {
      context.log.info(due, 'Removed expired answers');
      if (context.signal.aborted) return;
    }
  },
};

export const retentionCommand: CommandDefinition = {
  name: 'expire-answers',
  description: 'count the answers to forms that are past their time',
  options: { '--delete': 'delete them' },
  async run(context) {
    const deletes = context.options.delete === true;
    let total = 0;
    for await (const { place, count } of sweep(context, deletes)) {
      console.log(`${place}: ${count}`);
      total += count;
    }
    console.log(
      deletes
        ? `Answers deleted: ${total}.`
        : `Answers expired: ${total}. This was a dry run: --delete deletes them.`,
    );
  },
};

import { recordOf, textOf } from '../../model/stored';
import type { CaptchaProvider } from './CaptchaProvider';

const ID = 'norobots-captcha';

const plain = (text: string): string =>
  text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();

/** The editor's question, or else a sum, which needs no translation. */
function questionOf({ block, id, item, sign }: Parameters<CaptchaProvider['props']>[0]): {
  title: string;
  answers: string[];
} {
  const title = textOf(block.captcha_question).trim();
  const answers = textOf(block.captcha_answer).split(';').map(plain).filter(Boolean);
  if (title && answers.length > 0) return { title, answers };
  const seed = parseInt(sign(`sum\n${item.uid}\n${id}`).slice(0, 8), 16);
  const [left, right] = [10 + (seed % 40), 2 + ((seed >>> 8) % 8)];
  return { title: `${left} + ${right} = ?`, answers: [String(left + right)] };
}

function valueIn(token: string): string {
  try {
    return textOf(recordOf(JSON.parse(token)).value);
  } catch {
    return '';
  }
}

export const question: CaptchaProvider = {
  id: ID,
  title: 'Question and answer',
  props(context) {
    const { title } = questionOf(context);
    // Clients send these two back. The answer is checked against the stored block alone.
    return { provider: ID, id: context.id, id_check: context.sign(`question\n${title}`), title };
  },
  verify: (answer, context) =>
    questionOf(context).answers.includes(plain(valueIn(answer?.token ?? ''))),
};

import { changeRoles, setMembership } from '../../access/accounts/grants';
import { refuseIfAbove } from '../../access/accounts/guards';
import { changesIn, textIn } from '../../access/accounts/input';
import { checkNewId } from '../../access/accounts/principals';
import { hashNewPassword, setPassword } from '../../access/accounts/setPassword';
import { createUser } from '../../access/users';
import { inTransaction } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Json } from '../../core/Feature';
import { Refusal } from '../../http/Refusal';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { portraitOf, storePortrait } from './portraits';
import { saveProfile } from './profile';
import { representUser, userRow, userUrl } from './represent';
import { mailResetLink } from './resetLinks';

function requireFields(body: Json): void {
  const errors = ['username', 'email']
    .filter((field) => !textIn(body, field))
    .map((field) => ({ field, message: `Property '${field}' is required.` }));
  if (Boolean(body.password) === Boolean(body.sendPasswordReset)) {
    errors.push({
      field: 'sendPasswordReset',
      message: 'Send exactly one of password and sendPasswordReset.',
    });
  }
  if (errors.length === 0) return;
  const summary = errors.map(({ message }) => message).join(' ');
  throw new Refusal(400, 'WrongParameterError', `Error in fields. ${summary}`, { errors });
}

export async function addUser(request: RequestContext): Promise<BackendReply> {
  const { body } = request;
  requireFields(body);
  const id = textIn(body, 'username') ?? '';
  const hash = body.password ? await hashNewPassword(body.password) : undefined;
  const portrait = await portraitOf(body.portrait);

  return inTransaction(request, async (context) => {
    const { db } = context;
    await checkNewId(db, id, 'user');
    await createUser(db, { id, roles: [] });
    // An import may have left roles waiting for this name.
    await refuseIfAbove(context, id);
    await saveProfile(db, await userRow(context, id), body);
    await changeRoles(context, id, body.roles ? changesIn(body, 'roles') : [['Member', true]]);
    for (const [group, joins] of changesIn(body, 'groups'))
      await setMembership(context, group, id, joins);
    if (portrait) await storePortrait(db, id, portrait);

    const row = await userRow(context, id);
    if (hash) await setPassword(db, id, hash);
    else await mailResetLink(context, row, 'welcome');
    return json(await representUser(context, row), 201, { location: userUrl(context, id) });
  });
}

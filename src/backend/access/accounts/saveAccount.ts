import { inTransaction } from '../../core/context';
import type { Context } from '../../core/context';
import { createUser, loadUser, searchNameOf } from '../users';
import { changeRoles } from './grants';
import { emailIn } from './input';
import { checkNewId } from './principals';
import { hashNewPassword, setPassword } from './setPassword';

interface Account {
  id: string;
  password: string;
  /** Added to those the user has. A new user without any is a Member. */
  roles?: string[];
  email?: string;
  fullname?: string;
}

/** Sets a user's password, and adds the user first if need be. */
export async function saveAccount(outer: Context, account: Account): Promise<'added' | 'updated'> {
  const { id, fullname } = account;
  const email = emailIn({ email: account.email });
  const hash = await hashNewPassword(account.password);
  return inTransaction(outer, async (context) => {
    const { db } = context;
    const existing = await loadUser(db, id);
    if (!existing) {
      await checkNewId(db, id, 'user');
      await createUser(db, { id, roles: [] });
    }
    const search_name = searchNameOf(id, fullname ?? existing?.fullname ?? '');
    await db
      .updateTable('users')
      .set({ fullname, email, search_name })
      .where('id', '=', id)
      .execute();
    const roles = account.roles ?? (existing ? [] : ['Member']);
    await changeRoles(
      context,
      id,
      roles.map((role) => [role, true]),
    );
    await setPassword(db, id, hash);
    return existing ? 'updated' : 'added';
  });
}

import type { UserRow } from '../../access/accounts/findPrincipals';
import { emailIn, textIn } from '../../access/accounts/input';
import { searchNameOf } from '../../access/users';
import type { Json } from '../../core/Feature';
import { badRequest } from '../../http/errors';
import type { Db } from '../../storage/tables';

function homePageIn(body: Json): string | undefined {
  const address = textIn(body, 'home_page', 2000);
  const scheme = address && URL.canParse(address) ? new URL(address).protocol : 'https:';
  if (!/^https?:$/.test(scheme)) throw badRequest('home_page must be a web address.');
  return address;
}

export async function saveProfile(db: Db, before: UserRow, body: Json): Promise<void> {
  const { id } = before;
  const fullname = textIn(body, 'fullname') ?? before.fullname;
  const email = emailIn(body);
  await db
    .updateTable('users')
    .set({
      fullname,
      search_name: searchNameOf(id, fullname),
      email,
      description: textIn(body, 'description', 10_000),
      home_page: homePageIn(body),
      location: textIn(body, 'location'),
    })
    .where('id', '=', id)
    .execute();
  if (email !== undefined && email !== before.email) {
    await db.deleteFrom('reset_tokens').where('user_id', '=', id).execute();
  }
}

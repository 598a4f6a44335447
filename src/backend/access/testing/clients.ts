import { clientOf } from '../../testing/client';
import { PASSWORD, type TestSite } from '../../testing/freshSite';

/** A client whose requests come from the given address. */
export function from({ backend }: TestSite, clientAddress: string, authorization?: string) {
  return clientOf(
    { handle: (request) => backend.handle({ ...request, clientAddress }) },
    authorization,
  );
}

export async function loggedIn(
  { backend, anonymous }: TestSite,
  login: string,
  password = PASSWORD,
) {
  const { json } = await anonymous.post('/@login', { login, password });
  return clientOf(backend, `Bearer ${json.token}`);
}

/** Moves the clock on until the test ends. Timers stay real. */
export function skipAhead(seconds: number) {
  const later = Date.now() + seconds * 1000;
  jest.spyOn(Date, 'now').mockReturnValue(later);
}

afterEach(() => jest.restoreAllMocks());

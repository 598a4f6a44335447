/** The login page, set to come back to `here`. */
export function loginPath(here: string): string {
  return here === '/' ? '/login' : `/login?return_url=${encodeURIComponent(here)}`;
}

/** The address of an endpoint on some content. The site root may be `''` or `/`. */
export function below(url: string | null | undefined, endpoint: string): string {
  return (url ?? '').replace(/\/?(?=[?#]|$)/, () => `/${endpoint}`);
}

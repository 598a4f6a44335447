/** A time as the tables store it. */
export function secondsFromNow(seconds: number): string {
  return new Date(Date.now() + seconds * 1000).toISOString();
}

export function now(): string {
  return secondsFromNow(0);
}

import type { Page } from '@playwright/test';

/** Answers the browser's requests for other sites with a stand-in, and lists their addresses. */
export async function interceptOutside(page: Page) {
  const asked: string[] = [];
  await page.context().route(
    (url) => url.hostname !== '127.0.0.1',
    (route) => {
      asked.push(route.request().url());
      const body = '<!doctype html><html lang="en"><title>Stand-in</title>';
      return route.fulfill({ contentType: 'text/html', body });
    },
  );
  return asked;
}

/** @jest-environment jsdom */
import fc from 'fast-check';
import { sanitizeHtml } from './sanitizeHtml';

test.each([
  '<p class="lead">Salt &amp; <em>pepper</em></p>',
  '<a href="resolveuid/abc?x=1&amp;y=2" target="_blank">Go</a>',
  '<iframe src="https://video.example/1" width="560"></iframe>',
  '<table><tr><th scope="col">A</th></tr></table>',
])('%s is kept', (html) => expect(sanitizeHtml(html)).toBe(html));

const PARTS = [
  ...'<script>|</script>|<svg>|<math>|<style>|<!--|-->|<iframe>|</iframe>|<noscript>|>|"|\'| '.split(
    '|',
  ),
  ...'<a href="|<img src=x |<iframe src="|<iframe srcdoc="|<p title="|onerror=go()|<form>'.split(
    '|',
  ),
  ...'javascript:go()|java&#9;script:go()|javascript&colon;go()|java&Tab;script:go()|">'.split('|'),
];

test('what a browser parses from the result cannot run script', () => {
  const markup = fc.array(fc.constantFrom(...PARTS), { maxLength: 10 }).map((all) => all.join(''));
  const check = (html: string) => {
    const holder = document.createElement('div');
    holder.innerHTML = sanitizeHtml(html);
    expect(holder.querySelector('script, svg, math, style, form, [onerror], [srcdoc]')).toBeNull();
    for (const element of holder.querySelectorAll('[href], [src]')) {
      const address = element.getAttribute('href') ?? element.getAttribute('src');
      expect(new URL(address ?? '', 'https://site.example').protocol).toBe('https:');
    }
  };
  fc.assert(fc.property(markup, check), { seed: 1, numRuns: 2000 });
});

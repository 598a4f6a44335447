import { renderToString } from 'react-dom/server';
import { mergeHead } from '../../site/head/headTags';
import type { HeadPart } from '../../site/head/headTags';
import { Helmet } from '../../site/head/Helmet';
import { HeadContext } from '../../site/head/useHead';
import { attributeMarkup, tagMarkup } from './headMarkup';

test('a later Helmet wins, classes add up, and no text ends its tag', () => {
  const parts: HeadPart[] = [{ siteTitle: 'Site' }];
  renderToString(
    <HeadContext.Provider value={parts}>
      <Helmet
        title="Old"
        meta={[{ name: 'description', content: 'old' }]}
        bodyAttributes={{ class: 'a' }}
      />
      <Helmet>
        <title>New {1}</title>
        <meta name="description" content={'"new"'} />
        <script type="application/ld+json">{'"</script>"'}</script>
        <body className="b" />
      </Helmet>
    </HeadContext.Provider>,
  );
  const head = mergeHead(parts);
  expect([head.title, attributeMarkup(head.body)]).toEqual(['New 1 · Site', ' class="a b"']);
  expect(head.tags.map(tagMarkup)).toEqual([
    '<meta name="description" content="&#34;new&#34;" data-head>',
    '<script type="application/ld+json" data-head>"\\u003c/script>"</script>',
  ]);
});

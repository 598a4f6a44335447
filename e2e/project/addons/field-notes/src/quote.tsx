import { defineBlock } from 'quoin-cms';

export const quote = defineBlock({
  id: 'pullQuote',
  title: 'Pull quote',
  schema: {
    properties: {
      text: { title: 'Quotation', widget: 'textarea' },
      stars: { title: 'Stars', type: 'integer', default: 3 },
    },
  },
  view: ({ data, className }) => (
    <blockquote className={className}>
      {data.text} {'★'.repeat(data.stars)}
    </blockquote>
  ),
});

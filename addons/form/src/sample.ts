import type { BackendDefinition } from 'quoin-cms/backend';

const FIELDS = [
  { label: 'Name', field_type: 'text', required: true },
  { label: 'E-mail', field_type: 'from', required: true, use_as_reply_to: true },
  {
    label: 'Topic',
    field_type: 'select',
    input_values: ['A question', 'A mistake on a page', 'Something else'],
  },
  {
    label: 'Which page?',
    field_type: 'text',
    visibility_conditions: [
      { field_id: 'topic_3', condition: 'is_equal_to', value_condition: 'A mistake on a page' },
    ],
  },
  { label: 'Message', field_type: 'textarea', required: true },
];

export const samplePages: BackendDefinition['samplePages'] = [
  {
    id: 'contact',
    title: 'Contact',
    description: 'A form is a block like any other.',
    body: [
      'Try it: what you send stays on this site for 90 days. Then log in, edit this page and choose Answers above the form.',
      {
        '@type': 'form',
        store: true,
        send: false,
        remove_data_after_days: 90,
        captcha: 'honeypot',
        subblocks: FIELDS.map((field, index) => {
          const id = String(index + 1);
          return { id, field_id: id, ...field };
        }),
      },
    ],
  },
];

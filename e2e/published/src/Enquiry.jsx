import { Form, Toolbar } from '@plone/volto/components';
import { useRef, useState } from 'react';

const schema = {
  fieldsets: [{ id: 'default', title: 'Default', fields: ['subject'] }],
  properties: { subject: { title: 'Subject' } },
  required: ['subject'],
};
const start = { blocks: { first: { '@type': 'slate' } }, blocks_layout: { items: ['first'] } };

/** A screen made as Volto's control panels are. */
export function Enquiry() {
  const form = useRef();
  const [sent, setSent] = useState();
  const lines = sent?.blocks_layout.items.map((id) => sent.blocks[id].plaintext);
  return (
    <div className="q-page">
      <h1>Enquiry</h1>
      <Form ref={form} schema={schema} formData={start} onSubmit={setSent} visual hideActions />
      {sent && <p>{`Sent ${sent.subject}: ${lines.join(', ')}`}</p>}
      <Toolbar inner={<button onClick={() => form.current.onSubmit()}>Send</button>} />
    </div>
  );
}

import { FormRoot } from 'formloom/react';

const contact = { children: [{ type: 'date', key: 'day', label: 'Day', required: true }] };

export default function Page() {
  return <FormRoot model={contact} action="/api/contact" />;
}

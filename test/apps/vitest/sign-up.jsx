import 'formloom';
import { FormRoot } from 'formloom/react';

const signUp = {
  children: [
    { type: 'text', key: 'email', label: 'Email', required: true },
    { type: 'checkbox', key: 'news', label: 'News' },
  ],
};

export function SignUp({ onDone }) {
  return <FormRoot model={signUp} onFormSubmit={(event) => onDone(event.detail.value)} />;
}

import { checkbox, defineForm, text } from 'formloom/engine';

export const login = defineForm({
  children: [
    text('email', { label: 'Email', input: 'email', required: true, autocomplete: 'username' }),
    text('password', {
      label: 'Password',
      input: 'password',
      required: true,
      minLength: 8,
      autocomplete: 'current-password',
    }),
    checkbox('remember', { label: 'Keep me logged in' }),
  ],
});

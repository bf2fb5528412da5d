// The login form with no browser: node demo/login/example.js
import { createForm } from 'formloom/engine';
import { login } from './definition.js';

const form = createForm(login, { showIssues: 'always' });
form.on('form-validation', ({ valid }) =>
  console.log(`The form is now ${valid ? 'valid' : 'invalid'}`),
);

form.set('email', 'demo@');
for (const { path, message } of form.issues()) console.log(`${path}: ${message}`);

form.setValues({ email: 'demo@example.com', password: 'formloom' });
await form.submit(({ email }) => console.log(`Logging in as ${email}`));

import { createForm } from 'formloom';
import { sendTo } from '../shared/send.js';
import { login } from './definition.js';

const root = document.querySelector('form-root');
root.model = createForm(login);
sendTo(root, '/api/login');

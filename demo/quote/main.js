import { createForm } from 'formloom';
import { sendTo } from '../shared/send.js';
import { quote } from './definition.js';

const root = document.querySelector('form-root');
root.model = createForm(quote, { context: { origin: location.origin } });
sendTo(root, '/api/quote');

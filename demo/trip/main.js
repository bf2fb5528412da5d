import { createForm } from 'formloom';
import { sendTo } from '../shared/send.js';
import { trip } from './definition.js';

const root = document.querySelector('form-root');
root.model = createForm(trip);
sendTo(root, '/api/trip');

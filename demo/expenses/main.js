import { createForm } from 'formloom';
import { sendTo } from '../shared/send.js';
import { expenses } from './definition.js';

const root = document.querySelector('form-root');
root.model = createForm(expenses);
sendTo(root, '/api/expenses');

const LINES = [
  ['Train ticket', 'travel', 42.5],
  ['Hotel night', 'lodging', 118],
  ['Team lunch', 'meals', 16.9],
  ['Printer paper', 'supplies', 4.75],
];

function line(_, index) {
  const [description, category, price] = LINES[index % LINES.length];
  const day = new Date(Date.UTC(2026, 0, 1 + (index % 330))).toISOString().slice(0, 10);
  return {
    receipt: `R-${index + 1}`,
    day,
    description,
    category,
    quantity: 1 + (index % 3),
    price,
    billable: index % 5 === 0,
  };
}

document
  .querySelector('#fill')
  .addEventListener('click', () => root.form.set('lines', Array.from({ length: 100_000 }, line)));

// The form that grows: a table with a unique column, a computed column and a total.
import { defineForm } from 'formloom/engine';

export const counts = { totals: 0 };

export const lines = {
  type: 'table',
  key: 'lines',
  footer: { amount: 'total' },
  children: [
    { type: 'text', key: 'code', required: true, unique: true },
    { type: 'text', key: 'item', required: true },
    { type: 'number', key: 'quantity', required: true, min: 1 },
    { type: 'number', key: 'price', required: true, min: 0 },
    { type: 'number', key: 'amount', compute: 'quantity * price' },
  ],
};

export const order = defineForm(
  {
    children: [
      lines,
      { type: 'number', key: 'total', compute: "counted(sum(get('/lines/*/amount')))" },
    ],
  },
  { functions: { counted: (total) => (counts.totals++, total) } },
);

export const rowsOf = (length) =>
  Array.from({ length }, (_, i) => ({
    code: `C-${i}`,
    item: `Item ${i % 50}`,
    quantity: 1,
    price: 2,
  }));

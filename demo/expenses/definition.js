import { checkbox, date, defineForm, number, picker, section, table, text } from 'formloom/engine';

const format = { style: 'currency', currency: 'EUR' };

const CATEGORIES = [
  { value: 'travel', label: 'Travel' },
  { value: 'lodging', label: 'Lodging' },
  { value: 'meals', label: 'Meals' },
  { value: 'supplies', label: 'Supplies' },
];

const FIRST_LINES = [
  {
    receipt: 'R-1',
    day: '2026-03-02',
    description: 'Train ticket',
    category: 'travel',
    quantity: 2,
    price: 42.5,
  },
  {
    receipt: 'R-2',
    day: '2026-03-02',
    description: 'Hotel night',
    category: 'lodging',
    quantity: 1,
    price: 118,
    billable: true,
  },
];

export const expenses = defineForm({
  children: [
    text('purpose', { label: 'Purpose', required: true }),
    table(
      'lines',
      { label: 'Expenses', minItems: 1, default: FIRST_LINES, footer: { amount: 'total' } },
      [
        text('receipt', { label: 'Receipt', required: true, unique: true }),
        date('day', { label: 'Date', required: true }),
        text('description', { label: 'Description', required: true }),
        picker('category', { label: 'Category', required: true, options: CATEGORIES }),
        number('quantity', {
          label: 'Quantity',
          required: true,
          integer: true,
          min: 1,
          default: 1,
        }),
        number('price', { label: 'Price', required: true, min: 0, format }),
        number('amount', { label: 'Amount', compute: 'round(quantity * price, 2)', format }),
        checkbox('billable', { label: 'Billable' }),
      ],
    ),
    section('Settlement', { columns: 3 }, [
      number('total', { label: 'Total', compute: "round(sum(get('/lines/*/amount')), 2)", format }),
      number('advance', { label: 'Paid in advance', min: 0, format }),
      number('due', { label: 'Due to you', compute: 'round(total - (advance ?? 0), 2)', format }),
    ]),
  ],
});

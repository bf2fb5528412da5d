import { defineForm, number, text } from 'formloom/engine';

export const order = defineForm({
  children: [
    text('email', { label: 'Email', input: 'email', required: true }),
    number('quantity', { label: 'Quantity', required: true, min: 1, default: 1 }),
    text('coupon', { label: 'Coupon' }),
  ],
});

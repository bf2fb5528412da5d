import {
  content,
  createForm,
  defineForm,
  number,
  picker,
  text,
  type InferSubmitted,
} from '../index.js';

const SEATS = [{ value: 'aisle', price: 3 }] as const;
const form = createForm({ children: [picker('seat', { options: SEATS })] });

form.set('seat', 'aisle');
// @ts-expect-error -- options with data of their own still type the value
form.set('seat', 'roof');
// @ts-expect-error -- misspelt property of an option
picker('seat', { options: [{ value: 'aisle', lable: 'Aisle' }] });

const real = defineForm({
  markup: true,
  completed: 'Thanks',
  children: [
    content('## Hello', { look: 'note', visible: 'age' }),
    number('age', { min: { expression: '1' }, default: { expression: '2' } }),
    picker('way', {
      required: true,
      options: ['Walk', { value: 'Other', visible: 'age > 1', hint: 'Say' }],
    }),
    picker('town', { options: { url: '/towns', label: 'name' } }),
    text('which', { required: true, under: { field: 'way', option: 'Other' } }),
  ],
});

// A field under an option may be absent, and content has no value.
export const sent: InferSubmitted<typeof real> = { age: null, way: 'Other', town: 7 };
// @ts-expect-error -- an option with a condition still types the value
createForm(real).set('way', 'Fly');
// @ts-expect-error -- no such look
content('Hello', { look: 'loud' });

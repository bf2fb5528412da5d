import { createForm, picker } from '../index.js';

const SEATS = [{ value: 'aisle', price: 3 }] as const;
const form = createForm({ children: [picker('seat', { options: SEATS })] });

form.set('seat', 'aisle');
// @ts-expect-error -- options with data of their own still type the value
form.set('seat', 'roof');
// @ts-expect-error -- misspelt property of an option
picker('seat', { options: [{ value: 'aisle', lable: 'Aisle' }] });

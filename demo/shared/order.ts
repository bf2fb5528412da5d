// What the three framework apps have in common: one form, and the settings of their single
// controls.
import { checkbox, defineForm, number, text, type NodeSpec } from 'formloom/engine';

export const order = defineForm({
  title: 'Order',
  children: [
    text('email', { label: 'Email', input: 'email', required: true }),
    number('quantity', { label: 'Quantity', required: true, integer: true, min: 1, default: 1 }),
    text('coupon', { label: 'Coupon' }),
    checkbox('gift', { label: 'Wrap it as a gift' }),
  ],
});

export const SIZES = [
  { value: 1, label: 'Small' },
  { value: 2, label: 'Large' },
];
export const TAG: NodeSpec = { type: 'text', label: 'Tag' };
export const FIELDS: NodeSpec[] = [{ type: 'text', key: 'city', label: 'City' }];
export const takeTicket = (): string => 'A-1';

export interface Answers {
  name: string | null;
  notes: string | null;
  story: string | null;
  price: number | null;
  volume: number | null;
  agreed: boolean | null;
  alerts: boolean | null;
  size: unknown;
  cup: unknown;
  day: string | null;
  files: { name: string; size: number }[] | null;
  ticket: unknown;
  home: Record<string, unknown> | null;
  tags: unknown[] | null;
  stops: Record<string, unknown>[] | null;
}

export const firstAnswers = (): Answers => ({
  name: 'Loom',
  notes: null,
  story: null,
  price: 2,
  volume: 10,
  agreed: false,
  alerts: true,
  size: 1,
  cup: null,
  day: null,
  files: [],
  ticket: null,
  home: { city: null },
  tags: [],
  stops: [],
});

/** A `File` has no JSON of its own. */
export const print = (value: unknown): string =>
  JSON.stringify(value, (_, part) => (part instanceof File ? part.name : part), 2);

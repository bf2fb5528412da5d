import {
  checkbox,
  createForm,
  date,
  defineForm,
  deferred,
  empty,
  group,
  list,
  number,
  page,
  picker,
  section,
  table,
  text,
  validate,
} from '../index.js';
import type { Form, Infer, InferSubmitted } from '../index.js';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const holds = <_Claim extends true>(): void => {};

const trip = defineForm({
  children: [
    page('Booking', [
      section('Contact', [
        text('email', {
          input: 'email',
          required: true,
          rules: [(value) => (value.length ? undefined : { code: 'x' })],
        }),
        empty('note'),
      ]),
      section('Extras', { visible: 'email' }, [
        picker('seat', { options: ['aisle', 'window'], required: true }),
      ]),
      table('people', { minItems: 1 }, [
        number('age', { required: true }),
        checkbox('escort', { visible: ({ get }) => get('../age') < 12 }),
      ]),
      group('home', { nullable: true }, [text('city')]),
      list('tags', { item: text('tag', { required: true }) }),
      picker('sizes', { multiple: true, options: async () => [{ value: 1, label: 'One' }] }),
      date('day', {
        codec: {
          is: (value: unknown) => value instanceof Date,
          encode: (day: Date) => day.toJSON(),
          decode: (day: string) => new Date(day),
        },
      }),
      deferred('code', { load: async () => number('code') }),
    ]),
  ],
});
type Trip = Infer<typeof trip>;
type Sent = InferSubmitted<typeof trip>;

holds<Same<keyof Trip, 'email' | 'seat' | 'people' | 'home' | 'tags' | 'sizes' | 'day' | 'code'>>();
holds<Same<Trip['email'], string | null>>();
holds<Same<Trip['seat'], 'aisle' | 'window' | null>>();
holds<Same<Trip['people'], { age: number | null; escort: boolean | null }[]>>();
holds<Same<Trip['home'], { city: string | null } | null>>();
holds<Trip['sizes'] extends number[] ? true : false>();
holds<Same<Trip['day'], Date | null>>();
holds<Same<Trip['code'], number | null>>();
holds<Same<Sent['email'], string>>();
holds<Same<Sent['seat'], 'aisle' | 'window' | undefined>>();
holds<Same<Sent['people'], { age: number; escort?: boolean | null }[]>>();
holds<Same<Sent['tags'], string[]>>();

const form = createForm(trip, { values: { people: [{ age: 3 }] } });
form.set('email', 'a@b.c');
form.set(`/people/${1 as number}/age`, 4);
form.set('/home/city', null);
form.field('/people/0/age').set(5);
const age = form.get('/people/0/age');
holds<Same<typeof age, number | null>>();
// @ts-expect-error -- no such key
form.set('emial', 'a@b.c');
// @ts-expect-error -- no such column
form.set('/people/0/name', 'Ana');
// @ts-expect-error -- wrong type of value
form.set('/people/0/age', '4');
// @ts-expect-error -- not an option
form.set('seat', 'roof');
// @ts-expect-error -- wrong type of value
createForm(trip, { values: { email: 1 } });
// @ts-expect-error -- misspelt property
text('a', { label: 'A', requierd: true });

for (const result of [await form.submit(), await validate(trip, {})])
  if (result.valid) holds<Same<typeof result.value.email, string>>();

// A definition from JSON is untyped, and takes any path.
const loose: Form = createForm(JSON.parse('{}'));
loose.set('anything', 1);
const literal = createForm({ children: [{ type: 'number', key: 'n' }] });
// @ts-expect-error -- a plain spec is typed as well
literal.set('n', 'one');

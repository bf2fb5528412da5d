import {
  checkbox,
  deferred,
  defineForm,
  empty,
  page,
  picker,
  section,
  text,
  toggle,
} from 'formloom/engine';

/** Asks the demo's server. The page and the server each say in the context where that is. */
async function ask(path, { context, signal }) {
  const response = await fetch(new URL(path, context('origin')), { signal });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.json();
}

export const quote = defineForm({
  children: [
    page('Driver', [
      section('About you', { columns: 2 }, [
        text('name', {
          label: 'Full name',
          required: true,
          rules: ['name'],
          autocomplete: 'name',
          span: 2,
        }),
        text('email', {
          label: 'Email',
          input: 'email',
          required: true,
          autocomplete: 'email',
          hint: 'We send the quote here.',
        }),
        text('phone', { label: 'Phone', input: 'tel', rules: ['phone'], autocomplete: 'tel' }),
      ]),
      section('Other drivers', [
        toggle('shared', {
          label: 'Someone else drives the car',
          trueText: 'Yes',
          falseText: 'No',
        }),
        text('otherDriver', {
          label: 'Name of the other driver',
          visible: 'shared',
          required: true,
          rules: ['name'],
        }),
      ]),
    ]),
    page('Car', [
      section('The car', { columns: 2 }, [
        picker('make', {
          label: 'Make',
          required: true,
          options: ['Fiat', 'Toyota', 'Volkswagen'],
        }),
        picker('model', {
          label: 'Model',
          required: true,
          enabled: '!empty(make)',
          options: (scope) =>
            scope.get('make')
              ? ask(`/api/models?make=${encodeURIComponent(scope.get('make'))}`, scope)
              : [],
        }),
        text('plate', {
          label: 'Number plate',
          hint: 'Like ABC-1234. The server refuses AAA-0000.',
          required: true,
          formatter: 'plateBR',
          pattern: '[A-Z]{3}-\\d[A-Z\\d]\\d\\d',
        }),
      ]),
      section('Parking', [checkbox('garage', { label: 'It is kept in a garage at night' })]),
    ]),
    page('Cover', [
      section('Your cover', [
        deferred('cover', {
          label: 'Level of cover',
          load: (scope) => ask('/api/cover-field', scope),
        }),
        empty('included', {
          label: 'Always included',
          text: 'Breakdown help, at any hour and anywhere in the country.',
        }),
      ]),
      section('Declaration', [
        checkbox('terms', {
          label: 'My answers are true',
          required: true,
          messages: { valueMissing: 'Confirm that your answers are true' },
        }),
      ]),
    ]),
  ],
});

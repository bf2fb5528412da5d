import * as f from 'formloom/engine';

const definition = f.defineForm({
  children: [
    f.table('rows', [
      f.text('name', { required: true }),
      f.text('email', { required: true, input: 'email' }),
      f.number('age', { required: true, integer: true, min: 0 }),
      f.checkbox('escort'),
      f.picker('seat', { required: true, options: ['aisle', 'window'] }),
      f.text('note', { maxLength: 50 }),
    ]),
  ],
});

export const validate = async (rows) => (await f.validate(definition, { rows })).issues;

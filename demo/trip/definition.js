import {
  checkbox,
  date,
  defineForm,
  group,
  list,
  number,
  picker,
  section,
  text,
} from 'formloom/engine';

const CITIES = ['Lisbon', 'Madrid', 'Porto', 'Seville'];

export const trip = defineForm({
  children: [
    section('Journey', { columns: 2 }, [
      picker('from', { label: 'Start', required: true, options: CITIES }),
      picker('to', {
        label: 'Destination',
        required: true,
        options: CITIES,
        rules: [
          {
            assert: 'to != from',
            code: 'samePlace',
            message: 'Choose a destination other than the start',
          },
        ],
      }),
      date('day', {
        label: 'Day of travel',
        required: true,
        rules: [{ assert: 'day >= today()', code: 'past', message: 'Choose today or a later day' }],
      }),
      text('email', { label: 'Email', input: 'email', required: true, autocomplete: 'email' }),
    ]),
    list('passengers', {
      label: 'Passengers',
      minItems: 1,
      maxItems: 9,
      default: [{}],
      rules: [
        {
          assert: "(max(get('./*/age')) ?? 18) >= 18",
          code: 'noAdult',
          message: 'Add a passenger who is 18 or more',
        },
      ],
      item: group('passenger', { label: 'Passenger', columns: 2 }, [
        text('name', { label: 'Name', required: true, rules: ['name'], span: 2 }),
        number('age', { label: 'Age', required: true, integer: true, min: 0, max: 120 }),
        number('seat', {
          label: 'Seat',
          required: true,
          integer: true,
          min: 1,
          max: 52,
          unique: true,
        }),
        checkbox('escort', { label: 'Needs an escort', visible: 'age < 12', span: 2 }),
      ]),
    }),
    number('fare', {
      label: 'Fare',
      compute: 'len(passengers) * 24',
      format: { style: 'currency', currency: 'EUR' },
    }),
  ],
});

import { defineForm, validate } from 'formloom/engine';
import { expenses } from '../expenses/definition.js';
import grant from '../grant/definition.json' with { type: 'json' };
import districts from '../grant/districts.json' with { type: 'json' };
import { login } from '../login/definition.js';
import { quote } from '../quote/definition.js';
import { trip } from '../trip/definition.js';

const MODELS = new Map([
  ['Fiat', ['500', 'Panda', 'Tipo']],
  ['Toyota', ['Corolla', 'RAV4', 'Yaris']],
  ['Volkswagen', ['Golf', 'Polo', 'Tiguan']],
]);

const COVER = [
  { value: 'third-party', label: 'Third party only', price: 310 },
  { value: 'fire-theft', label: 'Third party, fire and theft', price: 420 },
  { value: 'full', label: 'Comprehensive', price: 590 },
];

const euros = (amount) => amount.toLocaleString('en', { style: 'currency', currency: 'EUR' });
const refuse = (code, message) => ({ code, message });

/** Each form with the rules that only the server can run, and what it says of an accepted value. */
const FORMS = {
  quote: {
    definition: quote,
    extraRules: {
      '/plate': (plate) =>
        plate === 'AAA-0000' ? refuse('insured', 'This car already has a policy with us') : null,
    },
    reply({ cover, shared, garage }) {
      const { price } = COVER.find(({ value }) => value === cover);
      return {
        title: `Your quote: ${euros(price + (shared ? 60 : 0) - (garage ? 25 : 0))} a year`,
      };
    },
  },
  grant: {
    definition: defineForm(grant),
    // The one address in the definition is that of a file which the server has itself.
    fetch: async () => Response.json(districts),
    reply: () => ({ title: 'Received' }),
  },
  login: {
    definition: login,
    extraRules: {
      '/password': (password, { get }) =>
        get('email') === 'demo@example.com' && password === 'formloom'
          ? null
          : refuse('denied', 'The email or the password is wrong'),
    },
    reply: ({ password, ...value }) => ({ title: 'You are logged in', value }),
  },
  trip: {
    definition: trip,
    extraRules: {
      '/passengers/*/seat': (seat) => (seat <= 4 ? refuse('taken', `Seat ${seat} is taken`) : null),
    },
    reply: ({ fare }) => ({ title: `Booked for ${euros(fare)}` }),
  },
  expenses: {
    definition: expenses,
    extraRules: {
      '/advance': (advance) =>
        advance > 1000 ? refuse('unknown', 'No advance this large was paid') : null,
    },
    reply: ({ due, lines, ...value }) => ({
      title: `${euros(due)} is on its way`,
      value: { ...value, due, lines: lines.length },
    }),
  },
};

const submission =
  ({ definition, extraRules, fetch, reply }) =>
  async ({ body, origin, locale }) => {
    const { valid, value, issues } = await validate(definition, await body(), {
      extraRules,
      fetch,
      locale,
      context: { origin },
    });
    return valid ? [200, { value, ...reply(value) }] : [422, { issues }];
  };

/** Each route gives a status and some JSON. */
export const ROUTES = new Map([
  ['GET /api/models', ({ url }) => [200, MODELS.get(url.searchParams.get('make')) ?? []]],
  [
    'GET /api/cover-field',
    () => [
      200,
      { type: 'radio', required: true, options: COVER.map(({ price, ...option }) => option) },
    ],
  ],
  ...Object.entries(FORMS).map(([name, form]) => [`POST /api/${name}`, submission(form)]),
]);

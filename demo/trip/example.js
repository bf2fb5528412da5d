// The bus trip as a server sees it: node demo/trip/example.js
import { validate } from 'formloom/engine';
import { trip } from './definition.js';

const received = {
  from: 'Lisbon',
  to: 'Porto',
  day: '2099-05-01',
  email: 'demo@example.com',
  passengers: [
    { name: 'First passenger', age: 34, seat: 7 },
    { name: 'Second passenger', age: 9.5, seat: 7 },
  ],
  fare: 1,
};

const { issues, value } = await validate(trip, received);
for (const { path, message } of issues) console.log(`${path}: ${message}`);
console.log(`The fare is ${value.fare}, whatever the sender says`);

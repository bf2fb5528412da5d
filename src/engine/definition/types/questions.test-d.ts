import { date, dateRange, defineForm, matrix, ranking, rating, signature } from '../../index.js';
import type { FileValue, Infer, InferSubmitted } from '../../index.js';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const holds = <_Claim extends true>(): void => {};

export const survey = defineForm({
  children: [
    rating('score', { min: 0, max: { expression: '10' }, look: 'numbers', required: true }),
    matrix('views', { rows: ['food', { value: 'room' }], options: [1, 2], required: true }),
    matrix('free', { rows: ['mon'], options: ['am', 'pm'], multiple: true }),
    ranking('order', { options: ['price', { value: 'speed' }], maxItems: 1 }),
    signature('signed'),
    dateRange('stay', { required: true }),
    date('born', { entry: 'parts' }),
  ],
});

type Value = Infer<typeof survey>;
type Sent = InferSubmitted<typeof survey>;

holds<Same<Value['score'], number | null>>();
holds<Same<Sent['score'], number>>();
holds<Same<Value['views'], { food: 1 | 2 | null; room: 1 | 2 | null }>>();
holds<Same<Sent['views'], { food: 1 | 2; room: 1 | 2 }>>();
holds<Same<Value['free'], { mon: ('am' | 'pm')[] }>>();
holds<Same<Value['order'], ('price' | 'speed')[]>>();
holds<Same<Value['signed'], FileValue[]>>();
holds<Same<Value['stay']['to'], string | null>>();
holds<Same<Sent['stay']['to'], string>>();
holds<Same<Value['born'], string | null>>();

// @ts-expect-error -- there is no such look
rating('a', { look: 'hearts' });
// @ts-expect-error -- a matrix needs its rows
matrix('a', { options: [1] });
// @ts-expect-error -- a signature is one file
signature('a', { multiple: true });

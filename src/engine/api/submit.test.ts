import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BehaviorSubject } from 'rxjs';
import { codes, formOf, quiet } from '../test-helpers.js';

const text = (key, more) => ({ type: 'text', key, ...more });
const json = (status, body) => Response.json(body, { status });
const TAKEN = { path: '/name', code: 'taken' };

const REPLIES = {
  'a list of issues': [() => [TAKEN], ['/name taken']],
  'a 422': [() => json(422, { issues: [TAKEN] }), ['/name taken']],
  'a 200 that refuses': [() => json(200, { issues: [TAKEN] }), ['/name taken']],
  'the path of a Standard Schema': [
    () => ({ issues: [{ code: 'x', path: [{ key: 'tags' }, 0] }] }),
    ['/tags/0 x'],
  ],
  'a refusal without a reason': [() => json(200, { valid: false }), ['/ invalid']],
  'a 201 whose record has issues of its own': [
    () => json(201, { issues: [{ message: 'Leaks' }] }),
    [],
  ],
  'a 200 with the saved record': [
    () => json(200, { name: 'Ann', issues: [{ message: 'Leaks' }] }),
    [],
  ],
  'a page': [() => new Response('<p>Thanks'), []],
};

for (const [name, [reply, expected]] of Object.entries(REPLIES)) {
  test(`a handler may reply with ${name}`, async () => {
    const fields = [text('name'), { type: 'list', key: 'tags', item: { type: 'text' } }];
    const { valid, issues } = await formOf(fields, { values: { name: 'Ann', tags: ['a'] } }).submit(
      reply,
    );
    assert.deepEqual([valid, codes(issues)], [!expected.length, expected]);
  });
}

test('a failed response that names no issue is a failure', () =>
  assert.rejects(
    formOf([text('name')]).submit(() => json(500, {})),
    /HTTP 500/,
  ));

test("a handler's issues do not block the next submit, and those of setIssues do", async () => {
  const form = formOf([text('name')]);
  let calls = 0;
  const refuse = () => ++calls && [TAKEN];
  await form.submit(refuse);
  await form.submit(refuse);
  form.setIssues([TAKEN]);
  await form.submit(refuse);
  assert.equal(calls, 2);
});

test('a submit runs a rule and a source again that failed on the network', async () => {
  let isOnline = false;
  const ask = (reply) => async () => (isOnline ? reply : Promise.reject(new Error('offline')));
  const fields = [
    text('name', { rules: [ask()] }),
    { type: 'picker', key: 'size', options: ask(['S']) },
  ];
  const form = formOf(fields, { values: { name: 'Ann', size: 'S' }, ...quiet() });
  assert.deepEqual(codes((await form.submit()).issues), ['/name ruleFailed', '/size ruleFailed']);
  isOnline = true;
  assert.equal((await form.submit()).valid, true);
});

test('an upload that resolves to a failed response has failed', async () => {
  const form = formOf([{ type: 'file', key: 'scan', upload: async () => json(413, {}) }], quiet());
  form.field('scan').set([new File(['x'], 'x.txt')]);
  assert.equal((await form.submit()).valid, false);
  assert.match(form.field('scan').uploads[0].error.message, /HTTP 413/);
});

test('a source clears only the answers that it withdraws', async () => {
  const options = new BehaviorSubject(['a', 'b', 'c']);
  const form = formOf([{ type: 'picker', key: 'x', multiple: true, options: () => options }], {
    values: { x: ['a', 'b', 'old'] },
  });
  await form.initialize();
  options.next(['b', 'c']);
  await form.settled();
  assert.deepEqual([form.values.x, codes(form.issues())], [['b', 'old'], ['/x notAnOption']]);
});

test('a form is dirty only while an answer really differs', () => {
  const form = formOf(
    [
      { type: 'picker', key: 'ways', multiple: true, options: ['a', 'b'] },
      { type: 'textarea', key: 'story' },
      { type: 'checkbox', key: 'agreed' },
      { type: 'list', key: 'tags', item: { type: 'text' } },
    ],
    { values: { ways: ['a', 'b'], story: 'a\r\nb', agreed: null, tags: ['x'] } },
  );
  form.field('ways').set(['b', 'a']);
  form.field('story').set('a\nb');
  form.field('agreed').set(false);
  form.insert('tags', 1, 'y');
  assert.equal(form.dirty, true);
  form.remove('/tags/1');
  assert.deepEqual([form.dirty, form.changes()], [false, []]);
});

test("an upload's response gives the record of the file", async () => {
  const form = formOf([{ type: 'file', key: 'scan', upload: async () => json(201, { id: 'F1' }) }]);
  form.field('scan').set([new File(['x'], 'x.txt')]);
  assert.deepEqual((await form.submit()).value.scan, [
    { name: 'x.txt', size: 1, type: '', id: 'F1' },
  ]);
});

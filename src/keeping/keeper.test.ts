import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Browser, REPLIES } from './test-helpers.js';

const NAME = { children: [{ type: 'text', key: 'name' }] };

function openFilled() {
  const browser = new Browser();
  const visit = browser.open(NAME);
  visit.form.field('name').set('Ann');
  return visit;
}

async function send(visit, reply, options) {
  visit.browser.reply = reply;
  const verdict = visit.submit(options);
  await visit.browser.wait(5000);
  return verdict;
}

const keysOf = ({ browser }) =>
  browser.requests.map(({ headers }) => headers.get('idempotency-key'));

/**
 * For each reply: whether the submit is valid, the state that it ends in, and whether the draft
 * stays.
 */
const OUTCOMES = {
  created: [true, 'idle', false],
  empty: [true, 'idle', false],
  seeOther: [true, 'leaving', false],
  login: [true, 'leaving', false],
  refused: [false, 'idle', true],
  broken: [undefined, 'failed', true],
  gateway: [undefined, 'unknown', true],
  replyLost: [undefined, 'unknown', true],
  requestLost: [undefined, 'unknown', true],
};

for (const [name, expected] of Object.entries(OUTCOMES)) {
  test(`the reply "${name}" ends as ${expected[1]}`, async () => {
    const visit = openFilled();
    const verdict = await send(visit, REPLIES[name]);
    assert.deepEqual([verdict?.valid, visit.state.sending, visit.browser.local.size > 0], expected);
  });
}

test('a request that cannot leave an offline browser has plainly failed', async () => {
  const visit = openFilled();
  visit.navigator.onLine = false;
  await send(visit, REPLIES.requestLost);
  assert.deepEqual([visit.state.sending, visit.keeper.cause], ['failed', 'Failed to fetch']);
});

test('a timeout leaves the outcome unknown, and a late reply changes nothing', async () => {
  const visit = openFilled();
  visit.browser.replyDelay = 2000;
  await send(visit, REPLIES.seeOther, { timeout: 1 });
  assert.deepEqual([visit.state.sending, visit.leftFor], ['unknown', undefined]);
});

test('nothing more is sent until the next page has come, or has been given up', async () => {
  const visit = openFilled();
  await send(visit, REPLIES.seeOther);
  await send(visit, REPLIES.seeOther);
  assert.equal(visit.browser.requests.length, 1);
  await visit.browser.wait(60_000);
  assert.equal(visit.state.sending, 'idle');
});

test('the Idempotency-Key stays through failures and a reload, and changes with the answers or a success', async () => {
  const first = openFilled();
  await send(first, REPLIES.broken);
  await send(first, REPLIES.replyLost);
  first.leave();
  const visit = first.browser.open(NAME);
  assert.equal(visit.drafts.restored.mayBeSent, true);
  await send(visit, REPLIES.gateway);
  visit.form.field('name').set('Anna');
  await send(visit, REPLIES.empty);
  await send(visit, REPLIES.empty);
  const keys = keysOf(visit);
  assert.deepEqual(
    keys.map((key) => keys.indexOf(key)),
    [0, 0, 0, 3, 4],
  );
});

test("a request carries the page's headers and credentials, and no key to another origin", async () => {
  const visit = openFilled();
  const options = {
    action: 'https://api.test/orders',
    credentials: 'include',
    headers: async () => ({ 'X-Token': 't' }),
  };
  await send(visit, REPLIES.empty, options);
  const [{ headers, credentials, text }] = visit.browser.requests;
  assert.deepEqual(
    [headers.get('x-token'), credentials, text, keysOf(visit)],
    ['t', 'include', '{"name":"Ann"}', [null]],
  );
});

test('headers that cannot be had, and an address that is a script, send nothing', async () => {
  const visit = openFilled();
  await send(visit, REPLIES.empty, { headers: () => Promise.reject(new Error('signed out')) });
  assert.deepEqual([visit.state.sending, visit.keeper.cause], ['failed', 'signed out']);
  await send(visit, REPLIES.empty, { action: 'javascript:void 0', method: 'get' });
  assert.deepEqual(
    [visit.state.sending, visit.leftFor, visit.browser.requests],
    ['failed', undefined, []],
  );
});

test('after a reload the key is the same for the same secret, and another for another', async () => {
  const browser = new Browser();
  const spec = { children: [...NAME.children, { type: 'text', key: 'card', sensitive: true }] };
  for (const card of ['4111', '4111', '5500']) {
    const visit = browser.open(spec);
    visit.form.field('name').set('Ann');
    visit.form.field('card').set(card);
    await send(visit, REPLIES.gateway);
    visit.leave();
  }
  const keys = keysOf({ browser });
  assert.deepEqual(
    keys.map((key) => keys.indexOf(key)),
    [0, 0, 2],
  );
  assert.ok(!browser.written.join().includes(keys[0]));
});

test('a second tab sends the same draft under the same key', async () => {
  const first = openFilled();
  await first.browser.wait();
  const second = first.browser.open(NAME);
  await send(first, REPLIES.gateway);
  assert.equal(second.drafts.mayBeSentElsewhere, true);
  await send(second, REPLIES.empty);
  assert.equal(new Set(keysOf(first)).size, 1);
});

test("a handler's response from a login page keeps the answers on offer", async () => {
  const visit = openFilled();
  await send(visit, REPLIES.login, { handler: () => visit.fetch('/orders', {}) });
  visit.leave();
  assert.equal(visit.browser.open(NAME, {}, visit).drafts.hasOffer, true);
});

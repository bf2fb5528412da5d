// Random journeys of one person with two tabs. Each answer is a word of its own, so that it can be
// followed. `JOURNEYS=20` runs twenty times as many.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { defineForm } from '../engine/index.js';
import { seeded } from '../engine/test-helpers.js';
import { Browser, REPLIES } from './test-helpers.js';

const text = (key, more) => ({ type: 'text', key, ...more });
const ORDER = defineForm({
  children: [
    text('name'),
    text('note'),
    text('essay'),
    { type: 'hidden', key: 'token' },
    text('pin', { input: 'password' }),
    text('pinCopy', { compute: 'pin' }),
    { type: 'table', key: 'rows', children: [text('item'), text('card', { sensitive: true })] },
  ],
});
const ROWS = ['a', 'b', 'c'].map((id) => ({ id, item: `loaded ${id}`, card: `secret ${id}` }));

const answersIn = (value) => JSON.stringify(value).match(/answer-\d+\./g) ?? [];
const shownIn = ({ form: { values } }) => [
  values.name,
  values.note,
  values.rows.map(({ id, item }) => [id, item]),
];
/** In these states a notice says that the answers are not being saved. */
const isTold = ({ state }) =>
  ['failing', 'unreachable', 'conflict', 'removed'].includes(state.saving);

/** The model: which answers the person has given, and has not knowingly given up. */
class Journey {
  owed = new Set();
  /** For each answer, its field's key or the id of its loaded row. */
  places = new Map();
  tabs = [];
  #count = 0;

  constructor({ hasOwnStorage, isLarge }) {
    this.browser = new Browser({ hasOwnStorage });
    this.isLarge = isLarge;
  }

  open(earlier) {
    const token = `token ${this.#count++}`;
    return Object.assign(this.browser.open(ORDER, { values: { token, rows: ROWS } }, earlier), {
      token,
    });
  }

  giveUp(value) {
    for (const answer of answersIn(value)) this.owed.delete(answer);
  }

  /**
   * What the person chooses in one tab may replace the stored draft, but never what an open tab
   * holds.
   */
  giveUpStored() {
    const open = new Set(
      this.tabs.flatMap((tab) => (tab ? answersIn([tab.form.values, [...tab.session]]) : [])),
    );
    this.giveUp([...this.owed].filter((answer) => !open.has(answer)));
  }

  /** To edit a place overrules its answer in a draft that is still on its way. */
  overrule({ state }, place) {
    const isWaiting = ['loading', 'unreachable'].includes(state.saving);
    if (isWaiting && place)
      this.giveUp([...this.owed].filter((answer) => this.places.get(answer) === place));
  }

  type(tab, path) {
    const field = tab.form.field(path);
    const place = field.key === 'item' ? field.parent.value.id : field.key;
    this.giveUp(field.value);
    this.overrule(tab, place);
    const answer = `answer-${this.#count++}.`;
    this.owed.add(answer);
    this.places.set(answer, place);
    field.set(answer);
    // This takes the draft to IndexedDB.
    if (this.isLarge) tab.form.field('essay').set('x'.repeat(260_000));
  }

  /** Reloads a tab, or comes back to it from the page that it was sent to. */
  reload(index) {
    const tab = this.tabs[index];
    if (tab.leave()) this.tabs[index] = this.open(tab);
    return tab.isOver;
  }

  async settle() {
    this.browser.storageFails = false;
    await this.browser.wait(100_000);
  }
}

const rowIndex = (tab, row) => row % tab.form.values.rows.length;

const STEPS = {
  type: (journey, tab, { pick }) => journey.type(tab, pick % 2 ? 'name' : 'note'),
  typeSecret: (_, tab) => tab.form.field('pin').set('secret pin'),
  editRow: (journey, tab, { pick }) => journey.type(tab, `/rows/${rowIndex(tab, pick)}/item`),
  addRow(journey, tab, { pick }) {
    const index = pick % (tab.form.values.rows.length + 1);
    tab.form.insert('rows', index);
    journey.type(tab, `/rows/${index}/item`);
  },
  moveRow: (_, tab, { pick }) =>
    tab.form.move(`/rows/${rowIndex(tab, pick)}`, rowIndex(tab, pick >> 3)),
  removeRow(journey, tab, { pick }) {
    if (tab.form.values.rows.length < 2) return;
    const row = tab.form.values.rows[rowIndex(tab, pick)];
    journey.giveUp(row);
    journey.overrule(tab, row.id);
    tab.form.remove(`/rows/${rowIndex(tab, pick)}`);
  },
  wait: ({ browser }, _, { delay }) => browser.wait(delay),
  slowStorage: ({ browser }, _, { delay }) => (browser.storageDelay = delay),
  failingStorage: ({ browser }, _, { pick }) => (browser.storageFails = pick % 2 === 0),

  async submit(journey, tab, { reply, delay, pick }) {
    const { browser } = journey;
    Object.assign(browser, { reply: REPLIES[reply], replyDelay: delay });
    const before = browser.requests.length;
    const wasBusy = tab.keeper.machine.isBusy;
    // New answers take the place of those on offer.
    journey.giveUp(tab.drafts.hasOffer ? tab.session.get('formloom-sent:order') : '');
    // A double click.
    for (let presses = 0; presses < 2; presses++)
      void tab.submit({ timeout: pick % 2 ? 2 : undefined });
    await browser.wait(0);
    assert.equal(browser.requests.length - before, wasBusy ? 0 : 1, 'one intent makes one request');
  },

  reload: (journey, _, { index }) => journey.reload(index),

  /**
   * With no other tab at work and nothing under way, a reload changes nothing that the person can
   * see.
   */
  async reloadAlone(journey, tab, { index }) {
    const isQuiet =
      tab.state.answers === 'unsent' &&
      tab.state.saving !== 'loading' &&
      !tab.keeper.machine.isBusy;
    if (
      !isQuiet ||
      journey.hasHadSecondTab ||
      tab.state.saving === 'unreachable' ||
      journey.browser.requests.length
    )
      return;
    const shown = shownIn(tab);
    if (!journey.reload(index)) return;
    await journey.settle();
    assert.deepEqual(shownIn(journey.tabs[index]), shown);
  },

  close(journey, tab, { index }) {
    const { browser, tabs } = journey;
    // A save that is made at the last moment may still fail, or meet that of another tab.
    const isAtRisk =
      tab.state.saving !== 'saved' && (browser.storageFails || journey.hasHadSecondTab);
    const isLoading = tab.state.saving === 'loading';
    const isBeingReplaced = ['unsaved', 'failing'].includes(tabs[1 - index]?.state.saving);
    if (!tab.leave()) return;
    if (isTold(tab) || isAtRisk || isLoading || isBeingReplaced) journey.giveUp(tab.form.values);
    // What only this tab had goes with it.
    journey.giveUp(tab.session.get('formloom-sent:order') ?? '');
    tabs[index] = undefined;
  },

  /** Presses one of the buttons of whichever notice is shown. */
  answerNotice(journey, { drafts, form, state, session }, { pick }) {
    if (drafts.hasOffer) {
      const offered = answersIn(session.get('formloom-sent:order') ?? '').map((answer) =>
        journey.places.get(answer),
      );
      journey.giveUp(
        answersIn(form.values).filter((answer) => offered.includes(journey.places.get(answer))),
      );
      drafts.takeOffer();
    } else if (state.saving === 'conflict' && pick % 2) {
      journey.giveUp(form.values);
      drafts.useOther();
    } else if (state.saving === 'conflict' || state.saving === 'removed') {
      journey.giveUpStored();
      drafts.keepMine();
    } else if (drafts.restored && pick % 4 === 0) {
      journey.giveUp(form.values);
      form.reset();
      drafts.startOver();
    }
  },
};

const COMMON = ['type', 'type', 'editRow', 'wait', 'wait', 'reload'];
const step = fc.record({
  name: fc.constantFrom(...Object.keys(STEPS), ...COMMON),
  index: fc.constantFrom(0, 0, 0, 1),
  pick: fc.nat(63),
  delay: fc.constantFrom(0, 30, 600, 3000),
  reply: fc.constantFrom(...Object.keys(REPLIES)),
});

async function travel(journey, steps) {
  for (const details of steps) {
    const { index, name } = details;
    journey.tabs[index] ??= journey.open();
    journey.hasHadSecondTab ||= index === 1;
    const tab = journey.tabs[index];
    if (tab.leftFor) journey.reload(index);
    else await STEPS[name](journey, tab, details);
    // The person is never so quick that the page has no turn in between.
    await journey.browser.wait(1);
  }
  await journey.settle();
}

async function checkNothingIsLost(journey) {
  const { browser } = journey;
  const tabs = journey.tabs.flatMap((tab, index) =>
    tab?.leftFor && journey.reload(index) ? journey.tabs[index] : (tab ?? []),
  );
  const fresh = journey.open();
  await journey.settle();
  const inForms = [...tabs, fresh].map(({ form }) => form.values);
  for (const { drafts } of tabs) if (drafts.hasOffer) drafts.takeOffer();
  const offered = tabs.map(({ form }) => form.values);
  const sent = browser.requests.filter(({ reply }) => reply.saves).map(({ text }) => text);
  await journey.settle();
  // An answer in a row that has been removed waits in the draft, and a notice says so.
  const isPartial = [...tabs, fresh].some(({ drafts }) => drafts.restored?.isPartial);
  const waiting = isPartial ? [...browser.local, ...browser.store] : [];
  const found = new Set(answersIn([inForms, offered, sent, waiting]));
  assert.deepEqual(
    [...journey.owed].filter((answer) => !found.has(answer)),
    [],
    'answers that are lost',
  );

  for (const { form, token } of [...tabs, fresh]) {
    assert.equal(form.values.token, token);
    for (const { id, card } of form.values.rows) assert.equal(card, id ? `secret ${id}` : null);
    const answers = answersIn(form.values);
    assert.equal(new Set(answers).size, answers.length, 'no answer is doubled');
  }
  assert.ok(!browser.written.some((text) => text?.includes('secret')), 'no secret is stored');
}

/**
 * A server that remembers the keys that it has accepted saves nothing twice, and takes nothing for
 * a repeat.
 */
function checkKeys({ browser: { requests } }) {
  const keyOf = ({ headers }) => headers.get('idempotency-key');
  const answersOf = ({ text }) => ({ ...JSON.parse(text), token: undefined });
  requests.forEach((request, at) => {
    const earlier = requests.slice(0, at);
    for (const other of earlier)
      if (keyOf(other) === keyOf(request)) assert.deepEqual(answersOf(other), answersOf(request));
    const last = earlier.findLast(({ visit }) => visit === request.visit);
    const isRetry =
      last?.text === request.text && [REPLIES.replyLost, REPLIES.gateway].includes(last.reply);
    if (isRetry) assert.equal(keyOf(request), keyOf(last));
  });
}

const SETTINGS = {
  "the browser's storage": [{}, 600],
  'storage that answers later': [{ hasOwnStorage: true }, 600],
  'a draft too large to be written as its tab closes': [{ isLarge: true }, 100],
};

for (const [name, [setting, runs]] of Object.entries(SETTINGS)) {
  test(`each answer ends up sent, in a form or in the draft, and no intent is sent twice: ${name}`, () =>
    fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
        const journey = new Journey(setting);
        await travel(journey, steps);
        await checkNothingIsLost(journey);
        checkKeys(journey);
      }),
      seeded(runs * (process.env.JOURNEYS ?? 1)),
    ));
}

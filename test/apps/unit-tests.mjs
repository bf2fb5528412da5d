import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { installApp } from '../support/apps.mjs';

describe('Vitest', () => {
  let app;
  before(async () => {
    app = await installApp('vitest');
  });

  for (const dom of ['jsdom', 'happy-dom']) {
    it(`passes its tests in ${dom}`, async () => {
      const output = await app.run(`npx vitest run --no-color --environment ${dom}`);
      assert.match(output, /Test Files +2 passed \(2\)/);
    });
  }
});

describe('a CommonJS project', () => {
  let app;
  before(async () => {
    app = await installApp('jest');
  });

  it('requires the engine', async () => {
    assert.equal(await app.run('node server.cjs'), 'Enter Name\n');
  });

  it('passes its test in Jest', async () => {
    assert.equal(JSON.parse(await app.run('npx jest --json')).numPassedTests, 1);
  });
});

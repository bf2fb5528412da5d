import { expect } from '@open-wc/testing';
import { lazy } from '../../support/lazy.js';

describe('code that loads on first use', () => {
  it('loads at the next attempt after a failure, which Firefox remembers', async () => {
    const address = `${location.origin}/fails-once/${crypto.randomUUID()}.js`;
    const holder = lazy(() => import(address), 'answer');
    expect(await holder.load().catch((error) => error)).to.be.an('error');
    await holder.load();
    expect(holder.module.answer).to.equal(42);
  });
});

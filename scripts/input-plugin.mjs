// Real keys and clicks for tests in a browser. The stock `sendKeys` drops repeated letters in
// WebKit, and has no chords.

/** The WebDriver standard's code for each named key. */
const CODES = {
  Backspace: 0x03,
  Tab: 0x04,
  Enter: 0x07,
  Shift: 0x08,
  Control: 0x09,
  Alt: 0x0a,
  Escape: 0x0c,
  PageUp: 0x0e,
  PageDown: 0x0f,
  End: 0x10,
  Home: 0x11,
  ArrowLeft: 0x12,
  ArrowUp: 0x13,
  ArrowRight: 0x14,
  ArrowDown: 0x15,
  Delete: 0x17,
  F2: 0x32,
};

const puppeteer = ({ keyboard, mouse }) => ({
  type: (text) => keyboard.type(text),
  async press(keys) {
    for (const key of keys) await keyboard.down(key);
    for (const key of keys.toReversed()) await keyboard.up(key);
  },
  click: ([x, y]) => mouse.click(x, y, { delay: 20 }),
});

function webdriver(driver) {
  const stroke = (keys) => {
    const values = keys.map((key) => (CODES[key] ? String.fromCharCode(0xe000 + CODES[key]) : key));
    return [
      ...values.map((value) => ({ type: 'keyDown', value })),
      ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
    ];
  };
  const send = (actions) => driver.performActions([{ type: 'key', id: 'keys', actions }]);
  return {
    type: (text) => send([...text].flatMap((character) => stroke([character]))),
    press: (keys) => send(stroke(keys)),
    click([x, y]) {
      const actions = [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pause', duration: 20 },
        { type: 'pointerUp', button: 0 },
      ];
      return driver.performActions([{ type: 'pointer', id: 'mouse', actions }]);
    },
  };
}

export const inputPlugin = {
  name: 'input',
  async executeCommand({ command, payload, session: { browser, id } }) {
    if (!['type', 'press', 'click'].includes(command)) return undefined;
    await (
      browser.type === 'webdriver' ? webdriver(browser.driver) : puppeteer(browser.getPage(id))
    )[command](payload);
    return true;
  },
};

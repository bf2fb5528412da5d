// The browsers of Web Test Runner.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromeLauncher } from '@web/test-runner-chrome';
import { chromiumOptions, onPath } from './browsers.mjs';

const FIREFOX_OFFLINE = {
  'app.update.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
};

function need(...names) {
  const path = onPath(...names);
  if (!path) throw new Error(`${names[0]} is not on PATH; .ci/run shows how to install it.`);
  return path;
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function webkit() {
  const { webdriverLauncher } = await import('@web/test-runner-webdriver');
  const port = await freePort();
  const command = ['-a', need('WebKitWebDriver'), '--host=127.0.0.1', `--port=${port}`];
  const driver = spawn(need('xvfb-run'), command, { detached: true, stdio: 'ignore' });
  driver.unref();
  process.on('exit', () => process.kill(-driver.pid));
  for (
    let tries = 0;
    !(await fetch(`http://127.0.0.1:${port}/status`).catch(() => false));
    tries++
  ) {
    if (tries > 100) throw new Error('WebKitWebDriver did not start.');
    await sleep(200);
  }
  return webdriverLauncher({
    hostname: '127.0.0.1',
    port,
    path: '/',
    logLevel: 'error',
    capabilities: { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true },
  });
}

export const LAUNCHERS = {
  chromium: async () => chromeLauncher({ launchOptions: await chromiumOptions() }),
  firefox: () =>
    Object.assign(
      chromeLauncher({
        launchOptions: {
          browser: 'firefox',
          executablePath: need('firefox-esr', 'firefox'),
          extraPrefsFirefox: FIREFOX_OFFLINE,
        },
      }),
      { name: 'Firefox' },
    ),
  webkit,
};

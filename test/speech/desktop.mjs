// A desktop of its own for a screen reader: a screen, a session bus, and a home that is thrown away.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'formloom-desktop-'));
  env = {
    PATH: process.env.PATH,
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
  };
  #programs = [];

  async open() {
    process.once('exit', () => this.close());
    const screen = await this.#ask('Xvfb', '-displayfd 1 -screen 0 1200x900x24 -nolisten tcp');
    this.env.DISPLAY = `:${screen}`;
    this.env.DBUS_SESSION_BUS_ADDRESS = await this.#ask(
      'dbus-daemon',
      `--session --nofork --print-address --address=unix:path=${this.home}/bus`,
    );
  }

  /** Each program leads a process group, so that the daemons that it starts end with it. */
  start(program, args, output = 'ignore') {
    const stdio = ['ignore', output, 'ignore'];
    const child = spawn(program, args, { env: this.env, stdio, detached: true });
    this.#programs.push(child);
    return child;
  }

  /** Keys have to come from X: a screen reader hears none that a browser's driver sends. */
  xdotool(...args) {
    return execFileSync('xdotool', args, { env: this.env, encoding: 'utf8', timeout: 30_000 });
  }

  close() {
    for (const { pid, exitCode } of this.#programs.splice(0).reverse()) {
      if (pid && exitCode === null) process.kill(-pid, 'SIGKILL');
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Starts a server, and gives the line in which it tells its address. */
  async #ask(program, args) {
    const child = this.start(program, args.split(' '), 'pipe');
    await once(child, 'spawn');
    const [line] = await once(createInterface(child.stdout), 'line');
    return line;
  }
}

import type { FileValue } from '../definition/spec.js';
import { checkFile } from '../definition/types/file.js';
import type { Finding } from '../rules/rule.js';
import { watch } from '../support/async.js';
import { isRecord } from '../support/data.js';
import { isResponse, throwIfFailed } from '../support/response.js';
import { answersOf } from '../tree/answers.js';
import { GONE, type Node } from '../tree/node.js';
import { write } from './editor.js';
import type { Session } from './session.js';

export interface Upload {
  readonly file: FileValue;
  readonly state: 'uploading' | 'done' | 'error';
  /** From 0 to 1, once the handler has told any. */
  readonly progress?: number;
  readonly error?: unknown;
}

/** What a handler has said of the stored file. A response without JSON says nothing. */
function recordIn(result: unknown): unknown {
  return isResponse(result)
    ? throwIfFailed(result)
        .json()
        .catch(() => undefined)
    : result;
}

/** Sends each file that is added to a field with an `upload` handler, and cancels it when it is removed. */
export class Uploads {
  readonly #byNode = new Map<Node, Map<FileValue, [Upload, AbortController]>>();
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
  }

  of(node: Node): Upload[] {
    return [...(this.#byNode.get(node)?.values() ?? [])].map(([upload]) => upload);
  }

  /** Matches the uploads to the field's value, and adds their failures. Tells whether any is under way. */
  sync(node: Node, found: Finding[]): boolean {
    const { spec } = node.def;
    const room = spec.maxItems ?? (spec.multiple ? Infinity : 1);
    const files = (node.flags & GONE ? [] : answersOf(node).slice(0, room)) as FileValue[];
    if (!this.#byNode.has(node)) this.#byNode.set(node, new Map());
    const uploads = this.#byNode.get(node)!;
    for (const [file, [, controller]] of uploads) if (!files.includes(file) && uploads.delete(file)) controller.abort();
    for (const file of files)
      if (file instanceof Blob && !uploads.has(file) && !checkFile(file, spec)) this.#start(node, file);
    const all = this.of(node);
    if (!all.length) this.#byNode.delete(node);
    for (const { file, state } of all) {
      if (state === 'error') found.push({ code: 'ruleFailed', kind: 'upload', params: { name: file.name } });
    }
    return all.some(({ state }) => state === 'uploading');
  }

  retry(node: Node): void {
    for (const { file, state } of this.of(node)) if (state === 'error') this.#start(node, file);
  }

  dispose(): void {
    for (const uploads of this.#byNode.values()) for (const [, controller] of uploads.values()) controller.abort();
  }

  #start(node: Node, file: FileValue): void {
    const session = this.#session;
    const controller = new AbortController();
    const { signal } = controller;
    const report = (change: Omit<Upload, 'file'>): void => {
      if (signal.aborted) return;
      this.#byNode.get(node)!.set(file, [{ file, ...change }, controller]);
      session.changed(node);
      session.tree.update(node);
    };
    let ended = false;
    const progress = (fraction: number): unknown => ended || report({ state: 'uploading', progress: fraction });
    const finish = (result: unknown): void => {
      ended = true;
      if (result == null) return report({ state: 'done' });
      const stored = {
        name: file.name,
        size: file.size,
        type: file.type,
        ...(isRecord(result) ? result : { id: result }),
      };
      session.follow(() =>
        write(
          session,
          node,
          answersOf(node).map((item) => (item === file ? stored : item)),
        ),
      );
    };
    report({ state: 'uploading' });
    watch(
      async () => recordIn(await node.def.spec.upload(file, { signal, progress })),
      signal,
      finish,
      (error) => {
        ended = true;
        report({ state: 'error', error });
      },
    );
  }
}

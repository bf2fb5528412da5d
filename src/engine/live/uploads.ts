// Sends each file that is added to a field with an `upload` handler, and cancels it when it is
// removed.
import { watch } from '../../support/async.js';
import { isRecord } from '../../support/data.js';
import { isResponse, throwIfFailed } from '../../support/response.js';
import { environmentOf } from '../evaluate/environment.js';
import { answersOf } from '../evaluate/held-value.js';
import { checkFile, mostFiles, type FileValue } from '../rules/file.js';
import type { Finding } from '../rules/rule.js';
import { REMOVED, type FieldNode } from '../store/node.js';
import type { Transaction } from './transaction.js';
import { write } from './write.js';

/** How far the upload of one file has got. */
export interface Upload {
  /** The file that is sent. */
  readonly file: FileValue;
  /** Whether it is under way, has ended well or has failed. */
  readonly state: 'uploading' | 'done' | 'error';
  /** From 0 to 1, once the handler has told any. */
  readonly progress?: number;
  /** Why its `state` is `error`. */
  readonly error?: unknown;
}

type Transfers = Map<FileValue, [Upload, AbortController]>;

/** What a handler has said of the stored file. A response without JSON says nothing. */
function recordIn(result: unknown): unknown {
  if (!isResponse(result)) return result;
  const body = throwIfFailed(result).json();
  return body.catch(() => undefined);
}

const sentFiles = new WeakMap<FileValue, FileValue>();

/** The file whose upload has given a record. Any other value stands for itself. */
export const fileBehind = (value: FileValue): FileValue => sentFiles.get(value) ?? value;

export class Uploads {
  readonly #byNode = new Map<FieldNode, Transfers>();
  readonly #transaction: Transaction;

  constructor(transaction: Transaction) {
    this.#transaction = transaction;
  }

  of(node: FieldNode): Upload[] {
    return [...(this.#byNode.get(node)?.values() ?? [])].map(([upload]) => upload);
  }

  /**
   * Matches the uploads to the field's value, and adds their failures. Tells whether any is under
   * way.
   */
  sync(node: FieldNode, found: Finding[]): boolean {
    const { spec } = node.compiled;
    const files = (
      node.flags & REMOVED ? [] : answersOf(node).slice(0, mostFiles(spec))
    ) as FileValue[];
    const transfers: Transfers = this.#byNode.get(node) ?? new Map();
    this.#byNode.set(node, transfers);
    for (const [file, [, controller]] of transfers) {
      if (files.includes(file)) continue;
      transfers.delete(file);
      controller.abort();
    }
    for (const file of files) {
      if (file instanceof Blob && !transfers.has(file) && !checkFile(file, spec)) {
        this.#start(node, file);
      }
    }
    if (!transfers.size) this.#byNode.delete(node);

    const uploads = this.of(node);
    for (const { file, state } of uploads) {
      if (state === 'error') {
        found.push({ code: 'ruleFailed', kind: 'upload', params: { name: file.name } });
      }
    }
    return uploads.some(({ state }) => state === 'uploading');
  }

  retry(node: FieldNode): void {
    for (const { file, state } of this.of(node)) {
      if (state === 'error') this.#start(node, file);
    }
  }

  dispose(): void {
    for (const transfers of this.#byNode.values()) {
      for (const [, controller] of transfers.values()) controller.abort();
    }
  }

  #start(node: FieldNode, file: FileValue): void {
    const transaction = this.#transaction;
    const controller = new AbortController();
    const { signal } = controller;
    let hasEnded = false;

    const report = (news: Omit<Upload, 'file'>): void => {
      if (signal.aborted || hasEnded) return;
      hasEnded = news.state !== 'uploading';
      this.#byNode.get(node)?.set(file, [{ file, ...news }, controller]);
      transaction.notifyLater(node);
      environmentOf(node).resettle(node);
    };
    const progress = (fraction: number): void => report({ state: 'uploading', progress: fraction });
    // The record of the stored file takes the file's place, which ends the upload.
    const finish = (result: unknown): void => {
      if (result == null) return report({ state: 'done' });
      hasEnded = true;
      const { name, size, type } = file;
      const stored = { name, size, type, ...(isRecord(result) ? result : { id: result }) };
      sentFiles.set(stored, file);
      transaction.follow(() => {
        const files = answersOf(node).map((item) => (item === file ? stored : item));
        write(transaction, node, files);
      });
    };
    const send = async (): Promise<unknown> => {
      const { spec, type } = node.compiled;
      if (type.uploadDelay) await new Promise((resolve) => setTimeout(resolve, type.uploadDelay));
      return signal.aborted || recordIn(await spec.upload(file, { signal, progress }));
    };

    report({ state: 'uploading' });
    watch(send, signal, finish, (error) => report({ state: 'error', error }));
  }
}

import { LRUCache } from 'lru-cache';
import type { Progress } from '../spec/model.ts';

/** Whoever is waiting for a computation. */
export interface Client {
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

interface Running {
  promise: Promise<object>;
  clients: Set<Client>;
  controller: AbortController;
  abandon?: ReturnType<typeof setTimeout>;
}

/** A request that a slider superseded is followed at once by one that may want the same stage. */
const GRACE_MS = 300;

/** The memory that a value holds in arrays, roughly. Their buffers are added to `buffers`. */
function bytesOf(value: unknown, buffers: WeakSet<object>, seen = new Set<unknown>()): number {
  if (typeof value !== 'object' || value === null || seen.has(value)) return 8;
  seen.add(value);
  if (ArrayBuffer.isView(value)) {
    buffers.add(value.buffer);
    return value.byteLength + 8;
  }
  if (Array.isArray(value) && typeof value[0] !== 'object') return 8 * value.length + 8;
  const items = value instanceof Map ? [...value.values()] : Object.values(value);
  return items.reduce<number>((total, item) => total + bytesOf(item, buffers, seen), 8);
}

/** Expensive steps, cached by their inputs within a memory budget and shared while they run. */
export class Stages {
  private readonly done: LRUCache<string, object>;
  private readonly running = new Map<string, Running>();
  private readonly slots = new Map<string, string>();
  private readonly buffers = new WeakSet<object>();

  constructor(budgetBytes = 192 * 2 ** 20) {
    this.done = new LRUCache({
      max: 200,
      maxSize: budgetBytes,
      sizeCalculation: (value) => bytesOf(value, this.buffers),
    });
  }

  async get<T extends object>(key: string, client: Client, compute: (client: Client) => T | Promise<T>): Promise<T> {
    client.signal.throwIfAborted();
    const cached = this.done.get(key);
    if (cached) return cached as T;

    const stage = this.running.get(key) ?? this.start(key, compute);
    clearTimeout(stage.abandon);
    stage.clients.add(client);
    return new Promise<T>((resolve, reject) => {
      const leave = () => {
        stage.clients.delete(client);
        if (stage.clients.size === 0) stage.abandon = setTimeout(() => this.stop(key, stage), GRACE_MS);
        reject(client.signal.reason);
      };
      client.signal.addEventListener('abort', leave, { once: true });
      (stage.promise as Promise<T>)
        .then(resolve, reject)
        .finally(() => client.signal.removeEventListener('abort', leave));
    });
  }

  getNow<T extends object>(key: string, compute: () => T, slot?: string): T {
    const cached = this.done.get(key) as T | undefined;
    if (cached) return cached;
    const value = compute();
    if (slot !== undefined) {
      this.done.delete(this.slots.get(slot) ?? key);
      this.slots.set(slot, key);
    }
    this.done.set(key, value);
    return value;
  }

  /** Whether a stage has, or had, this memory, so that it must not be given away. */
  holds(buffer: ArrayBufferLike): boolean {
    return this.buffers.has(buffer);
  }

  /** Forgets the stages whose keys match. */
  clear(keys = /^/): void {
    for (const key of [...this.done.keys()]) if (keys.test(key)) this.done.delete(key);
  }

  private start(key: string, compute: (client: Client) => object | Promise<object>): Running {
    const clients = new Set<Client>();
    const controller = new AbortController();
    const onProgress = (progress: Progress) => clients.forEach((client) => client.onProgress(progress));
    const promise = Promise.resolve()
      .then(() => compute({ signal: controller.signal, onProgress }))
      .then((value) => {
        this.done.set(key, value);
        return value;
      })
      .finally(() => this.stop(key, stage));
    const stage: Running = { promise, clients, controller };
    this.running.set(key, stage);
    return stage;
  }

  private stop(key: string, stage: Running): void {
    if (this.running.get(key) === stage) this.running.delete(key);
    stage.controller.abort();
  }
}

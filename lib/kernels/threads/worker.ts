// A worker that runs a program from its text, in Node and in browsers. So there is no file for a bundler to find.

export interface Launched {
  post(message: unknown, transfer?: ArrayBuffer[]): void;
  /** Whether the worker keeps a Node process alive, as it does at first. */
  keepAlive(keep: boolean): void;
  terminate(): void;
}

// A `node:` import would break browser bundlers.
const nodeThreads = () => globalThis.process?.getBuiltinModule?.('node:worker_threads');

export const NO_WORKERS = 'there are no workers: Node must be 20.16 or later';
export const hasWorkers = (): boolean => nodeThreads() !== undefined || typeof Worker !== 'undefined';

/** The program talks through the variable `port`, by `onmessage` and `postMessage`. */
export function launch<Message>(
  program: string,
  onMessage: (message: Message) => void,
  onDeath: (cause: string) => void,
): Launched {
  const threads = nodeThreads();
  if (threads) {
    const text = `const port = require('node:worker_threads').parentPort;\n${program}`;
    const worker = new threads.Worker(text, { eval: true, execArgv: [] });
    worker.on('message', onMessage);
    worker.on('error', (error) => onDeath(error.message));
    worker.on('exit', (code) => onDeath(`it exited with code ${code}`));
    return {
      post: (message, transfer) => worker.postMessage(message, transfer),
      keepAlive: (keep) => (keep ? worker.ref() : worker.unref()),
      terminate: () => void worker.terminate(),
    };
  }

  const url = URL.createObjectURL(new Blob([`const port = self;\n${program}`], { type: 'text/javascript' }));
  const worker = new Worker(url);
  worker.onmessage = ({ data }) => onMessage(data);
  worker.onerror = (event) => {
    event.preventDefault();
    onDeath(event.message || 'it did not load; a content security policy must allow blob:');
  };
  return {
    post: (message, transfer = []) => worker.postMessage(message, transfer),
    keepAlive: () => {},
    terminate() {
      worker.terminate();
      URL.revokeObjectURL(url);
    },
  };
}

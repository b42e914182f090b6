// The bundle behind bin/analysis.js, the language server's worker.
import {type MessagePort, parentPort, workerData} from 'node:worker_threads';
import {analyse} from '../editor/analysis/analyse.js';
import type {Order, Reply} from '../editor/analysis/results.js';

export function work(): void {
  const port = parentPort as MessagePort;
  const wanted = workerData as Int32Array;
  port.on('message', (order: Order) => {
    const reply = (message: Reply): void => port.postMessage(message);
    void analyse(order, () => Atomics.load(wanted, 0) !== order.number, reply).then(
      (index) => reply({index, isDone: true}),
      () => reply({isDone: true}),
    );
  });
}

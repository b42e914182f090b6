// Prints a generated source: workload.js data|code|macro|relax|object LINES [SEED]
import {pipeline} from 'node:stream/promises';
import {workload} from '../support/workloads.js';

const [kind, lines, seed = 1] = process.argv.slice(2);
await pipeline(workload(kind, Number(lines), Number(seed)), process.stdout);

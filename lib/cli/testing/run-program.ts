import type {Machine} from '../../machine/machine.js';
import type {Names} from '../../machine/names.js';
import {executableOf, sceneOfRun} from '../../testing/program-run.js';
import {runOnStreams} from '../run/drive.js';
import type {MachineJob} from './machine-job.js';
import {Measurement} from './measurement.js';

/** `--run`. Gives the program's status. */
export async function runProgram(job: MachineJob): Promise<number> {
  const {options, terminal, args, is6309} = job;
  job.caller.relay?.handOver();
  const build = job.build();
  const executable = executableOf(build);
  await job.holdOutputs(build)();
  const measurement = new Measurement(options.measuring);
  function prepare(machine: Machine, base: number): Names {
    const {atlas} = sceneOfRun(build, machine, base);
    measurement.watch(machine, atlas);
    return atlas;
  }
  const status = runOnStreams(executable, {...options, is6309, args, prepare}, terminal);
  await measurement.write(terminal, job.disk);
  return status;
}

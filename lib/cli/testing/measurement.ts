import path from 'node:path';
import {pathToFileURL} from 'node:url';
import type {Disk} from '../../core/host/disk.js';
import type {Machine} from '../../machine/machine.js';
import type {Names} from '../../machine/names.js';
import {cpuProfile} from '../../testing/measuring/cpu-profile.js';
import {lcov} from '../../testing/measuring/lcov.js';
import {profileText} from '../../testing/measuring/profile-text.js';
import {Recorder, type Tally} from '../../testing/measuring/recorder.js';
import type {Terminal} from '../terminal.js';
import {type Output, writeOutputs} from '../writing/outputs.js';
import type {MeasuringRequest} from './flags.js';

/** `--profile` and `--coverage`, over one run or many. With neither, it does nothing and costs nothing. */
export class Measurement {
  private readonly recorder: Recorder | undefined;
  /** The program whose counts the recorder still holds. */
  private program: Names | undefined = undefined;
  private readonly ofPrograms: Tally[][] = [];
  private readonly ofTests: Tally[][] = [];

  constructor(private readonly request: MeasuringRequest) {
    this.recorder = (request.profile ?? request.coverage) === undefined ? undefined : new Recorder();
  }

  /** For a run that starts now. Of a test, `names` has the test's own lines on top of the program's. */
  watch(machine: Machine, names: Names, test?: {readonly title: string; readonly program: Names}): void {
    if (!this.recorder) return;
    this.changeProgram(test?.program ?? names);
    const [record, other] = [this.recorder.follow(machine, names, test?.title), machine.observer];
    machine.observer = other ? (...step) => (other(...step), record(...step)) : record;
  }

  /** For code that has a part in the profile and none in the coverage, before it makes way. */
  setAside(names: Names): void {
    if (this.recorder) this.ofTests.push(this.recorder.take(names.instructions(), names));
  }

  async write(terminal: Terminal, disk: Disk): Promise<void> {
    if (!this.recorder) return;
    this.changeProgram(undefined);
    const {roots} = this.recorder;
    const {profile, coverage} = this.request;
    const text = (): string =>
      /\.cpuprofile$/i.test(profile ?? '')
        ? cpuProfile(roots, (file) => pathToFileURL(path.resolve(disk.folder, file)).href)
        : profileText(roots, [...this.ofPrograms, ...this.ofTests].flat());
    const outputs: Output[] = [];
    if (profile === '') terminal.print(text());
    else if (profile) outputs.push({name: profile, chunks: () => [Buffer.from(text())]});
    if (coverage) outputs.push({name: coverage, chunks: () => [Buffer.from(lcov(this.ofPrograms.flat()))]});
    await writeOutputs(outputs, terminal.caller, disk);
  }

  /** Also for a program that will not run, whose lines count as not covered. */
  changeProgram(next: Names | undefined): void {
    const {recorder, program} = this;
    if (!recorder || next === program) return;
    this.program = next;
    if (!program) return;
    this.ofPrograms.push(recorder.take(program.instructions(), program));
    this.ofTests.push(recorder.take(recorder.addresses(), program));
  }
}

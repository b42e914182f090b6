import type {DebugProtocol as Dap} from '@vscode/debugprotocol';
import {Fault} from '../../core/diagnostics/fault.js';
import type {Stop} from '../execution.js';
import type {Session} from '../session.js';
import {Stepper} from '../stepping.js';
import type {Past} from '../target.js';
import type {Requests} from './handler.js';

type Arguments = Pick<Dap.NextArguments, 'granularity'>;

const moving =
  (command: (stepper: Stepper) => Promise<Stop>) =>
  async ({granularity}: Arguments, session: Session): Promise<Dap.ContinueResponse['body']> => {
    const debugging = session.present();
    const {execution} = debugging;
    if (execution.isRunning) throw new Fault('bad-usage', 'the program is running');
    const stepper = new Stepper(
      execution,
      await debugging.shown(),
      granularity === 'instruction' ? granularity : 'line',
    );
    session.resume(() => command(stepper));
    return {allThreadsContinued: true};
  };

const movingBack =
  (command: (stepper: Stepper, history: Past) => Promise<Stop>) =>
  (args: Arguments, session: Session): unknown => {
    const {history} = session.present().debuggee.target;
    if (!history) throw new Fault('bad-usage', 'a GDB stub cannot run backwards');
    return moving((stepper) => command(stepper, history))(args, session);
  };

export const MOVING_REQUESTS: Requests = {
  continue: moving((stepper) => stepper.continue()),
  next: moving((stepper) => stepper.over()),
  stepIn: moving((stepper) => stepper.into()),
  stepOut: moving((stepper) => stepper.out()),
  stepBack: movingBack((stepper, history) => stepper.back(history)),
  reverseContinue: movingBack((stepper, history) => stepper.continueBack(history)),
  pause(_, session) {
    const {execution} = session.present();
    session.sequels.push(() => execution.pause());
  },
};

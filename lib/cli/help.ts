import {Command, Option} from 'commander';
import type {Parser, Spelling} from './parser.js';

const optionFor = ({long, flag: [, description], group}: Spelling<never>): Option =>
  new Option(long, description).helpGroup(`${group}:`);

export function helpFor<Request>({grammar, spellings}: Parser<Request>): string {
  const {name, synopsis, description, remarks, examples} = grammar;
  const command = new Command(name).helpOption(false).usage(synopsis).description(description);
  for (const spelling of new Set(spellings.values())) command.addOption(optionFor(spelling));
  const optionTerm = ({long = ''}: Option): string => spellings.get(long)?.flag[0].replace(/^--/, '    --') ?? long;
  command.configureOutput({getOutHelpWidth: () => 100, getOutHasColors: () => false}).configureHelp({optionTerm});
  return `${command.helpInformation()}\n${remarks}\n\nExamples:\n${examples.map((example) => `  ${example}\n`).join('')}`;
}

// What each kind of token takes after its colon.
// Source: Content Patcher, each value provider's EnableInputArguments and TryValidateInput.

import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { quoted } from '../../../../text/wording';
import type { InputKind } from '../builtInTokens';
import { isInteger, LOCATION_CONTEXTS } from './valueLists';

/** One item of an input. */
export interface Parameter {
  /** What it must be, such as "a whole number". */
  readonly expected: string;
  readonly choices?: readonly string[];
  /** Whether a text that is none of the choices will do. */
  readonly accepts: (text: string) => boolean;
}

export interface InputForm {
  /** How it is written, for hovers and messages. */
  readonly usage: string;
  readonly minItems: number;
  readonly maxItems: number;
  /** The last one also holds for all items after it. */
  readonly parameters: readonly Parameter[];
}

const ANY_TEXT: Parameter = { expected: 'a text', accepts: () => true };
const INTEGER: Parameter = { expected: 'a whole number', accepts: isInteger };
const NUMBER: Parameter = { expected: 'a number', accepts: (text) => /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text) };
const DIGITS: Parameter = { expected: 'a number of digits', accepts: (text) => /^\+?\d+$/.test(text) };

const PLAYER: Parameter = {
  expected: "currentPlayer, hostPlayer, anyPlayer or a player's id",
  choices: ['currentPlayer', 'hostPlayer', 'anyPlayer'],
  accepts: isInteger,
};
const SKILL: Parameter = {
  expected: 'a skill',
  choices: ['Combat', 'Farming', 'Fishing', 'Foraging', 'Luck', 'Mining'],
  accepts: () => false,
};
const CONTEXT: Parameter = { ...ANY_TEXT, choices: ['current', ...LOCATION_CONTEXTS.names] };
const ROUNDING: Parameter = { expected: 'up, down or default', choices: ['up', 'down', 'default'], accepts: isInteger };
const PATH_PART: Parameter = {
  expected: 'DirectoryPath, FileName, FileNameWithoutExtension or a position',
  choices: ['DirectoryPath', 'FileName', 'FileNameWithoutExtension'],
  accepts: isInteger,
};

function form(usage: string, minItems: number, maxItems: number, ...parameters: Parameter[]): InputForm {
  return { usage, minItems, maxItems, parameters };
}

export const INPUT_FORMS: Record<InputKind, InputForm> = {
  players: form('[player, …]', 0, Infinity, PLAYER),
  npc: form('villager', 0, 1),
  skill: form('skill', 0, 1, SKILL),
  contexts: form('[location context, …]', 0, Infinity, CONTEXT),
  text: form('text', 0, Infinity),
  path: form('path', 1, Infinity),
  paths: form('path, path, …', 1, Infinity),
  choices: form('choice, choice, …', 1, Infinity),
  range: form('lowest, highest', 2, 2, INTEGER),
  round: form('number, [digits], [up or down]', 1, 3, NUMBER, DIGITS, ROUNDING),
  pathPart: form('path, part', 2, 2, ANY_TEXT, PATH_PART),
  expression: form('expression', 1, Infinity),
  key: form('key', 1, 1),
};

export function parameterAt({ parameters }: InputForm, index: number): Parameter | undefined {
  return parameters[index] ?? parameters.at(-1);
}

export function fits({ choices = [], accepts }: Parameter, text: string): boolean {
  return accepts(text) || choices.some((choice) => choice.toLowerCase() === text.toLowerCase());
}

export const MAX_RANGE = 5000;

/** What is wrong with the two numbers of a Range, as a clause. Source: Content Patcher, RangeValueProvider.cs, TryParseRange. */
export function faultInRange([lowest, highest]: readonly EmbeddedText[], hasStep: boolean): string | undefined {
  // How a step changes these limits is not known here.
  if (hasStep || lowest?.value === undefined || highest?.value === undefined) return undefined;
  const count = Number(highest.value) - Number(lowest.value) + 1;
  if (count < 1) return `This range starts at ${quoted(lowest.value)}, above its end`;
  return count > MAX_RANGE ? `A range holds at most ${MAX_RANGE} numbers` : undefined;
}

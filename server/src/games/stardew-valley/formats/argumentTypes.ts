// What an argument of a command can be. Source: Stardew Valley, ArgUtility.cs, the TryGet methods.

import type { BoundNode } from '../../../schema/boundNode';
import type { Choice, Colour } from '../../../symbols/annotation';
import type { Collector } from '../../../symbols/collector';
import type { EmbeddedText } from '../../../symbols/embeddedText';
import type { Severity } from '../../../text/diagnostic';
import { quoted } from '../../../text/wording';
import { nearMissOf } from './nearMiss';

/** With the default context, this is a `Format`. */
export type ArgumentFormat<Context = BoundNode> = (source: EmbeddedText, out: Collector, context: Context) => void;

/** A type that needs no parser of its own. */
export interface PlainType {
  /** Whether the game can read a value. By default it can read all. */
  readonly accepts?: (value: string) => boolean;
  /** What it accepts, to follow "must be". */
  readonly expected?: string;
  /** What comes of a value that it does not accept, if that is not what usually comes of a bad argument. */
  readonly effect?: string;
  readonly severity?: Severity;
  readonly choices?: readonly Choice[];
  readonly colour?: Colour;
  /**
   * It takes the rest of the line. `words`: as the game joins it again, without quotes. `command`: the same with the
   * blanks at its end, where a nested command completes. `written`: as it stands, with quotes and blanks.
   */
  readonly rest?: 'words' | 'command' | 'written';
}

export interface ArgumentType<Context = BoundNode> extends PlainType {
  /** The language or the kind of name that it is written in. It also gets the empty text where completion starts. */
  readonly format?: ArgumentFormat<Context>;
}

/** Words, alone or each with what it means. */
type Words = readonly string[] | Readonly<Record<string, string>>;

const INTEGER = /^\s*[+-]?\d+\s*$/;
const MAX_INT = 2 ** 31 - 1;
const MAX_LISTED_WORDS = 8;

/** Source: .NET, Int32.TryParse, which allows blanks around the number. */
export function isInteger(value: string): boolean {
  if (!INTEGER.test(value)) return false;
  const number = Number(value);
  return number <= MAX_INT && number >= -MAX_INT - 1;
}

/** Source: .NET, Single.TryParse, which also allows commas between thousands. */
export function isFloat(value: string): boolean {
  return /^\s*[+-]?((\d[\d,]*(\.\d*)?|\.\d+)(e[+-]?\d+)?|nan|infinity)\s*$/i.test(value);
}

/** Any word, with these offered. */
export function suggesting(words: Words): PlainType & { readonly choices: readonly Choice[] } {
  const choices: Choice[] = isList(words)
    ? words.map((label) => ({ label }))
    : Object.entries(words).map(([label, detail]) => ({ label, detail }));
  return { choices, colour: 'keyword' };
}

/** One of these words, in this letter case. */
export function exactlyOneOf(words: Words): PlainType {
  const type = suggesting(words);
  const labels = type.choices.map(({ label }) => label);
  return { ...type, expected: describeWords(labels), accepts: (value) => labels.includes(value) };
}

/** One of these words, in any letter case. */
export function oneOf(words: Words): PlainType {
  const type = suggesting(words);
  const lowerLabels = new Set(type.choices.map(({ label }) => label.toLowerCase()));
  return { ...exactlyOneOf(words), accepts: (value) => lowerLabels.has(value.toLowerCase()) };
}

/** A C# enum, which is also read from its number. Source: Stardew Valley, Utility.cs, TryParseEnum. */
export function enumOf(words: Words): PlainType {
  const type = oneOf(words);
  return { ...type, accepts: (value) => isInteger(value) || (type.accepts?.(value.trim()) ?? false) };
}

/** Any word but a near miss of these, for a list that other mods add to. */
export function usuallyOneOf(type: PlainType): PlainType {
  const labels = type.choices?.map(({ label }) => label) ?? [];
  return { ...type, accepts: (value) => type.accepts?.(value) === true || nearMissOf(value, labels) === undefined };
}

function isList(words: Words): words is readonly string[] {
  return Array.isArray(words);
}

function describeWords(labels: readonly string[]): string {
  const shown = labels.slice(0, MAX_LISTED_WORDS).map(quoted);
  if (labels.length > MAX_LISTED_WORDS) return `a word such as ${shown.slice(0, 3).join(', ')}`;
  const last = shown.pop() ?? '';
  return shown.length === 0 ? last : `${shown.join(', ')} or ${last}`;
}

/** Source: Stardew Valley, Utility.cs, TryParseDirection. */
function isDirection(value: string): boolean {
  if (isInteger(value)) return Number(value) >= 0 && Number(value) <= 3;
  return /^(up|right|down|left)$/i.test(value);
}

/** Source: Stardew Valley, WorldDate.cs, TryGetDayOfWeekFor. */
function isDayOfWeek(value: string): boolean {
  return isInteger(value) || /^((mon|fri|sun)(day)?|tue(sday)?|wed(nesday)?|thu(rsday)?|sat(urday)?)$/i.test(value);
}

/** The types that every language has. */
export const BASIC_TYPES = {
  text: {},
  rest: { rest: 'words' },
  int: { accepts: isInteger, expected: 'a whole number', colour: 'number' },
  float: { accepts: isFloat, expected: 'a number', colour: 'number' },
  bool: { ...oneOf(['true', 'false']), accepts: (value) => /^\s*(true|false)\s*$/i.test(value) },
  direction: {
    ...suggesting({ up: 'also 0', right: 'also 1', down: 'also 2', left: 'also 3' }),
    accepts: isDirection,
    expected: '0 to 3, "up", "right", "down" or "left"',
  },
  season: enumOf(['spring', 'summer', 'fall', 'winter']),
  weekday: {
    ...suggesting(['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday']),
    accepts: isDayOfWeek,
    expected: 'a day such as "Mon" or "Monday"',
  },
} as const satisfies Record<string, PlainType>;

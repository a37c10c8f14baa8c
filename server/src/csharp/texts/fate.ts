// What becomes of a text after its lookup: the places where it leaves the mod's own code. follower.ts finds them.

import {
  type Assignment,
  type Call,
  type Creation,
  type Expression,
  type Name,
  type Operation,
  valuesOf,
} from '../../syntax/csharp/expression';
import type { MemberScope } from '../program/scope';
import type { Frame, Located } from '../values/frame';

/** A text at one point on its way, with what has happened to it so far. */
export interface TrackedText extends Located {
  /** The text has been made a plain string, if it ever was an object. */
  readonly isString?: boolean;
  /** The text is now part of a longer one. */
  readonly isJoined?: boolean;
  /** The text has been in a member, or has gone back to one of many callers. */
  readonly isRemote?: boolean;
  /** Other texts can be in this one's place. */
  readonly isMixed?: boolean;
  /** The last stop that has handed the text on. */
  readonly previous?: Stop | undefined;
}

/** A place where something other than the mod's own code gets the text. */
export interface Stop {
  readonly node: Name | Call | Creation | Assignment | Operation;
  readonly text: TrackedText;
  /** Which argument the text is. Absent where it stands before a dot, or is no argument. */
  readonly position?: number;
}

/** An assignment that puts a text into one of the mod's own members. */
export interface Store {
  readonly text: TrackedText;
  readonly member: MemberScope;
}

export interface Fate {
  readonly stops: readonly Stop[];
  /** Where the text could not be followed any further. */
  readonly losses: readonly TrackedText[];
  readonly stores: readonly Store[];
  /** Whether the text becomes part of a longer one anywhere. */
  readonly isJoined: boolean;
}

/** Whether a stop is a call or a member of one of these names on the text itself. */
export const isLinkNamed = ({ node, position }: Stop, ...names: string[]): boolean =>
  position === undefined && (node.kind === 'call' || node.kind === 'name') && names.includes(node.name);

/** What a call passes from some position on. */
export function argumentsAt({ node }: Stop, from = 0): Expression[] {
  if (node.kind !== 'call' && node.kind !== 'new') return [];
  return valuesOf(node.args.slice(from));
}

export const frameOf = ({ text }: Stop): Frame => text.frame;

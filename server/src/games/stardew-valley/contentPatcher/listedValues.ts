// The texts that a string with tokens surely turns into, on one day or another.
// Source: Content Patcher, TokenString.cs, UpdateContext.

import { unique } from '../../../text/collections';
import { textOf } from '../../../text/span';
import type { PackTokens } from './packTokens';
import type { Patch } from './patch';
import { argumentIn, namedArgumentsOf, outermostTokensIn, type PatchToken, separatorOf } from './patchTokens';

/** The pack and the patch in which a string stands. */
export interface Surroundings {
  readonly modId: string | undefined;
  readonly pack: PackTokens;
  readonly patch: Patch;
  /** The conditions of the patch, and of the Include patches that lead to it. */
  readonly conditions: readonly string[];
}

/** Undefined if the values cannot be listed, or if a condition may rule some out. */
type Values = readonly string[] | undefined;

const MAX_VALUES = 1000;
/** This limit also ends the expansion of tokens that are defined by each other. */
const MAX_TOKENS = 50;
const MAX_LENGTH = 10_000;

/** Source: Content Patcher, TokenManager.cs, GetGlobalValueProviders. */
const CALENDAR = new Map([
  ['season', ['spring', 'summer', 'fall', 'winter']],
  ['dayofweek', ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday']],
]);

/** Conditions that say nothing about the date, a setting, a target or a random choice. */
const UNRELATED_CONDITIONS = new Set(
  'modid hasmod language hearts relationship spouse roommate playergender farmtype hasseenevent year'.split(' '),
);

export const listedValuesOf = (text: string, surroundings: Surroundings): Values =>
  new Expansion(surroundings).ofText(text);

class Expansion {
  private tokenCount = 0;
  /** Two uses of one token have the same value, so not every pair of their values occurs. */
  private readonly varyingTokens = new Set<string>();

  constructor(private readonly surroundings: Surroundings) {}

  ofText(text: string): Values {
    let results = [''];
    let offset = 0;
    for (const token of outermostTokensIn(text)) {
      const values = this.ofToken(text, token);
      if (!values || values.length * results.length > MAX_VALUES) return undefined;
      const between = text.slice(offset, token.start);
      results = results.flatMap((start) => values.map((value) => start + between + value));
      if (results.some(({ length }) => length > MAX_LENGTH)) return undefined;
      offset = token.end;
    }
    return unique(results.map((start) => (start + text.slice(offset)).trim()));
  }

  private ofToken(text: string, token: PatchToken): Values {
    this.tokenCount++;
    if (this.tokenCount > MAX_TOKENS || !token.isClosed) return undefined;
    const args = namedArgumentsOf(text, token);
    const picksFromValues = argumentIn(args, 'contains') !== undefined || argumentIn(args, 'valueAt') !== undefined;
    if (picksFromValues) return undefined;

    const name = token.name.toLowerCase();
    const input = textOf(text, token.segments[0] ?? token);
    switch (name) {
      case 'random': {
        const isPinned = argumentIn(args, 'key') !== undefined;
        return this.ofRandom(input, separatorOf(text, args), isPinned);
      }
      case 'range':
        if (args.length > 0) return undefined;
        return this.ofRange(input);
      // Keys ignore letter case.
      case 'lowercase':
      case 'uppercase':
      case 'render':
        return this.ofText(input);
      default:
        if (input !== '') return undefined;
        return this.ofName(name);
    }
  }

  /**
   * `Random` gives one of its choices. If a `key` pins it, a condition can share its choice and rule some out.
   * Source: Content Patcher, RandomValueProvider.cs, GetValues.
   */
  private ofRandom(input: string, separator: string, isPinned: boolean): Values {
    const lists = this.ofText(input);
    if (!lists || (isPinned && this.mayBeNarrowed('random'))) return undefined;
    const choices = lists.flatMap((list) => list.split(separator)).map((choice) => choice.trim());
    const nonEmptyChoices = choices.filter((choice) => choice !== '');
    return this.varying('random', nonEmptyChoices);
  }

  /** `Range` gives all its numbers at once, as one list. Source: Content Patcher, RangeValueProvider.cs, GetValues. */
  private ofRange(input: string): Values {
    const [bounds = '', ...others] = this.ofText(input) ?? [];
    const match = /^(-?\d+)\s*,\s*(-?\d+)$/.exec(bounds);
    if (!match || others.length > 0) return undefined;
    const first = Number(match[1]);
    const count = Number(match[2]) - first + 1;
    if (!(count >= 1 && count <= MAX_VALUES)) return undefined;
    return [Array.from({ length: count }, (_, index) => first + index).join(', ')];
  }

  private ofName(name: string): Values {
    const { modId, pack, patch } = this.surroundings;
    if (name === 'modid') return modId === undefined ? undefined : [modId];

    const definition = patch.localTokens.get(name) ?? pack.fixedTokens.get(name);
    const values = definition === undefined ? this.listOf(name) : this.ofText(definition);
    if (!values || values.length === 1) return values;
    if (this.mayBeNarrowed(name)) return undefined;
    return this.varying(name, values);
  }

  private listOf(name: string): Values {
    const { pack, patch } = this.surroundings;
    if (name === 'targetwithoutpath') {
      if (patch.targets.some((target) => target.includes('{{'))) return undefined;
      return patch.targets.map((target) => target.slice(target.lastIndexOf('/') + 1));
    }
    if (patch.datedBy.includes(name)) return undefined;
    return CALENDAR.get(name) ?? pack.settings.get(name);
  }

  /** Gives the values of a token that varies, but only at its first use in the string. */
  private varying(name: string, values: readonly string[]): Values {
    if (values.length === 0 || this.varyingTokens.has(name)) return undefined;
    this.varyingTokens.add(name);
    return values;
  }

  /** Whether a condition of the patch may rule out some values of a token. */
  private mayBeNarrowed(name: string): boolean {
    const { conditions, pack } = this.surroundings;
    const isUnrelated = (condition: string): boolean =>
      condition !== name && (UNRELATED_CONDITIONS.has(condition) || pack.settings.has(condition));
    return !conditions.every(isUnrelated);
  }
}

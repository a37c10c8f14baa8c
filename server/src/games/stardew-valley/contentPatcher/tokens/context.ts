// The surroundings in which the tokens of one patch or dynamic token are checked.

import type { ModView } from '../../../../mods/modView';
import type { Collector } from '../../../../symbols/collector';
import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { unique } from '../../../../text/collections';
import { type FormatVersion, formatVersionOf } from '../formatVersion';
import type { TokenSite } from '../tokenSites';
import { includeChainsOf, type IncludeStep } from './includeChains';
import { namesIn } from './influences';
import { type Meaning, meaningOf } from './meaning';
import { asTokenText, localTokensIn } from './writtenValues';

export class TokenContext {
  readonly format: FormatVersion | undefined;
  /** What comes of a fault that Content Patcher finds when it loads the pack, as a clause. */
  readonly refusal: string;
  /** What comes of one that it meets only when it fills in a text. */
  readonly failure: string;
  private readonly ownLocalTokens: ReadonlyMap<string, string>;

  constructor(
    readonly site: TokenSite,
    readonly inherited: Inherited,
    readonly mod: ModView,
    readonly out: Collector,
  ) {
    const isPatch = site.type === 'patch';
    this.format = formatVersionOf(mod);
    this.refusal = `Content Patcher ignores this ${isPatch ? 'patch' : 'dynamic token'}`;
    this.failure = isPatch ? 'this patch is never applied' : 'this dynamic token never gets its value';
    this.ownLocalTokens = localTokensIn(site.node);
  }

  meaningOf(name: string): Meaning | undefined {
    const lowerName = name.toLowerCase();
    const isLocal = this.ownLocalTokens.has(lowerName) || this.inherited.localNames.has(lowerName);
    return isLocal ? { type: 'local' } : meaningOf(name, this.mod);
  }

  warn(at: EmbeddedText, message: string, better?: string): void {
    this.out.report(at, 'warning', 'condition', message, better);
  }
}

/** What the Include patches above a file have, on any way to it. */
export interface Inherited {
  readonly localNames: ReadonlySet<string>;
  readonly steps: readonly IncludeStep[];
  /** The tokens that their conditions and paths use, in lower case. */
  readonly testedNames: readonly string[];
}

export function inheritedBy(path: string, mod: ModView): Inherited {
  const steps = includeChainsOf(mod, path).chains.flat();
  const localNames = new Set(steps.flatMap(({ localTokens }) => [...localTokens.keys()]));
  const tests = unique(steps.flatMap(({ conditions, fromFile }) => [...conditions.map(asTokenText), fromFile]));
  return { localNames, steps, testedNames: unique(tests.flatMap(namesIn)) };
}

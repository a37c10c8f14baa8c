// The `I18n` class, which a NuGet package generates with a method for each default text.
// Source: ModTranslationClassBuilder, TranslationClassBuilder.cs, Execute.

import { query } from '../../../db/query';
import type { Use } from '../../../csharp/program/scope';
import { type Entry, locationOf } from '../../../translation/entry';
import { type EditableRange, OPTIONAL_LOOKUP, PLAIN_LOOKUP, type Reference } from '../../../translation/reference';
import type { KeyPattern } from '../../../symbols/pattern';
import { dottedName, nameSpanOf } from '../../../syntax/csharp/expression';
import { linksAfter } from '../../../syntax/csharp/walk';
import { groupBy } from '../../../text/collections';
import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import { emptySpanAt, type Span } from '../../../text/span';
import { quoted } from '../../../text/wording';
import type { ModView } from '../../../mods/modView';
import { upperCaseCharacter } from '../translation/langFile';
import { BASE_LOCALE } from '../translation/locales';
import { tokenNamesOf } from '../translation/tokens';
import { type BuilderSettings, readBuilderSettings } from './builderSettings';
import { projectFilesOf } from './projectFiles';

/** Source: ModTranslationClassBuilder, TranslationClassBuilder.cs, GetReservedNames. */
const BUILT_IN_MEMBERS = ['Init', 'Translations', 'GetByKey', 'Keys'];

const ANY_KEY: KeyPattern = ['', ''];

/**
 * `shop.buy-now` gives `Shop_BuyNow`. Several keys can give one name, so the way back needs an index.
 * Source: ModTranslationClassBuilder, TranslationClassBuilder.cs, FormatMethodName and PrefixIdentifierIfNeeded.
 */
export function memberNameOf(key: string, className: string): string {
  let name = key.split('.').map(toPascalCase).join('_');
  while (name === className || BUILT_IN_MEMBERS.includes(name)) name = `_${name}`;
  if (/^\p{Nd}/u.test(name)) name = `_${name}`;
  return name;
}

function toPascalCase(segment: string): string {
  const words = segment.split(/[^\p{L}\p{Nd}]+/u);
  return words.map((word) => word.replace(/^./u, upperCaseCharacter)).join('');
}

/** The class is made at compile time and is not on disk, so its members are worked out from the default texts. */
export class GeneratedClass {
  readonly name: string;
  readonly settings: BuilderSettings;
  private readonly nameFor = (key: string): string => memberNameOf(key, this.name);
  private readonly entriesByName = query(() =>
    groupBy(this.mod.catalog.entriesOf(BASE_LOCALE), ({ key }) => this.nameFor(key)),
  );

  constructor(private readonly mod: ModView) {
    this.settings = readBuilderSettings(projectFilesOf(mod));
    this.name = this.settings.className;
  }

  isGetByKey({ expression, type }: Use): boolean {
    if (expression.name !== 'GetByKey') return false;
    if (!expression.receiver) return type?.name === this.name;
    return dottedName(expression.receiver)?.split('.').at(-1) === this.name;
  }

  /** The reference that `I18n.Shop_BuyNow` makes, called or not, or that `I18n.Keys.Shop_BuyNow` makes. */
  referenceAt(use: Use): Reference | undefined {
    const { expression, file, program } = use;
    if (expression.kind !== 'name' || expression.name !== this.name || expression.variable) return undefined;
    // While `I18n.` is being typed, the next word is on another line and belongs to something else.
    const links = linksAfter(expression).filter(({ nameStart }) => file.text[nameStart - 1] === '.');
    const isConstant = links[0]?.name === 'Keys';
    const keysClass = isConstant ? links.shift() : undefined;
    const owner = keysClass ?? expression;
    const [member] = links;
    if (!member && file.text[owner.end] !== '.') return undefined;

    const name = member?.name ?? '';
    const entry = this.entriesByName().get(name)?.[0];
    const isHandWritten = program.types.named(this.name).some((type) => program.membersOf(type, name).length > 0);
    if (!entry && (isHandWritten || BUILT_IN_MEMBERS.includes(name))) return undefined;

    const span = member ? nameSpanOf(member) : emptySpanAt(owner.end + 1);
    // An unknown member is a missing key only if the package is in use and all hand-written members are in sight.
    const isCertain = entry !== undefined || (this.settings.isUsed && !this.settings.mayHaveUnseenMembers);
    const key = [entry?.key ?? name] as const;
    const lookup = isCertain ? PLAIN_LOOKUP : OPTIONAL_LOOKUP;
    // A method has a parameter for each token of the default text.
    const args = isConstant ? undefined : { names: tokenNamesOf(entry?.value ?? '') };
    return {
      path: file.path,
      ...span,
      key: isCertain ? key : ANY_KEY,
      passed: key,
      lookup: { ...lookup, formats: !isConstant },
      editableRanges: [this.memberRangeAt(file.path, span, !member)],
      args,
    };
  }

  private memberRangeAt(path: string, span: Span, isUnclosed: boolean): EditableRange {
    return { path, ...span, before: [''], after: [''], isUnclosed, escape: (text) => text, nameFor: this.nameFor };
  }

  /** Reports the keys of one file that generate the same member as an earlier key. */
  collisionsIn(path: string): Diagnostic[] {
    if (!this.settings.isUsed) return [];
    const diagnostics: Diagnostic[] = [];
    for (const [name, [first, ...others]] of this.entriesByName()) {
      for (const entry of others) {
        if (first && entry.path === path) diagnostics.push(this.collision(name, first, entry));
      }
    }
    return diagnostics;
  }

  private collision(memberName: string, first: Entry, entry: Entry): Diagnostic {
    const message = `${quoted(entry.key)} and ${quoted(first.key)} both generate ${this.name}.${memberName}, so the mod does not compile. Rename one.`;
    const related = { ...locationOf(first), message: 'The other key.' };
    return { ...diagnosticAt(entry.nameSpan, 'error', 'duplicate-key', message), key: entry.key, related };
  }
}

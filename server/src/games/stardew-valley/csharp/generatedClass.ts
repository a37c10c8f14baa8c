import { query } from '../../../db/query';
import type { Use } from '../../../csharp/program/scope';
import { type Entry, locationOf } from '../../../translation/entry';
import { OPTIONAL_LOOKUP, PLAIN_LOOKUP, type Reference } from '../../../translation/reference';
import { dottedName, nameSpanOf } from '../../../syntax/csharp/expression';
import { linksAfter } from '../../../syntax/csharp/walk';
import { groupBy } from '../../../text/collections';
import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import { emptySpanAt } from '../../../text/span';
import { quoted } from '../../../text/wording';
import type { ModView } from '../../modView';
import { BASE_LOCALE } from '../translation/locales';
import { tokensIn } from '../translation/tokens';
import { type BuilderSettings, readBuilderSettings } from './builderSettings';

const BUILT_IN_MEMBERS = ['Init', 'Translations', 'GetByKey', 'Keys'];

/** `shop.buy-now` gives `Shop_BuyNow`. Several keys can give one name, so the way back needs an index. */
export function memberNameOf(key: string, className: string): string {
  const capitalise = (word: string): string =>
    word.replace(/^./u, (first) => (first.toUpperCase().length === first.length ? first.toUpperCase() : first));
  let name = key
    .split('.')
    .map((segment) =>
      segment
        .split(/[^\p{L}\p{Nd}]+/u)
        .map(capitalise)
        .join(''),
    )
    .join('_');
  while (name === className || BUILT_IN_MEMBERS.includes(name)) name = `_${name}`;
  return /^\p{Nd}/u.test(name) ? `_${name}` : name;
}

/** The class with a method for each default text. It is made at compile time, and so is not on disk. */
export class GeneratedClass {
  readonly name: string;
  readonly settings: BuilderSettings;
  private readonly nameFor = (key: string): string => memberNameOf(key, this.name);
  private readonly entriesByName = query(() =>
    groupBy(this.mod.catalog.entriesOf(BASE_LOCALE), ({ key }) => this.nameFor(key)),
  );

  constructor(private readonly mod: ModView) {
    this.settings = readBuilderSettings(mod.layout.projectFiles.flatMap((path) => mod.read(path) ?? []));
    this.name = this.settings.className;
  }

  isGetByKey({ expression, type }: Use): boolean {
    const owner = expression.receiver ? dottedName(expression.receiver)?.split('.').at(-1) : type?.name;
    return expression.name === 'GetByKey' && owner === this.name;
  }

  /** For `I18n.Shop_BuyNow`, called or not, and for `I18n.Keys.Shop_BuyNow`. */
  referenceAt(use: Use): Reference | undefined {
    const { expression, file, program } = use;
    if (expression.kind !== 'name' || expression.name !== this.name || expression.variable) return undefined;
    // While `I18n.` is being typed, the next word is on another line and belongs to something else.
    const links = linksAfter(expression).filter(({ nameStart }) => file.text[nameStart - 1] === '.');
    const isConstant = links[0]?.name === 'Keys';
    const [owner = expression, member] = isConstant ? links : [expression, links[0]];
    if (!member && file.text[owner.end] !== '.') return undefined;

    const name = member?.name ?? '';
    const entry = this.entriesByName().get(name)?.[0];
    const isHandWritten = program.types.named(this.name).some((type) => program.membersOf(type, name).length > 0);
    if (!entry && (isHandWritten || BUILT_IN_MEMBERS.includes(name))) return undefined;

    const span = member ? nameSpanOf(member) : emptySpanAt(owner.end + 1);
    const isCertain = entry !== undefined || (this.settings.isUsed && !this.settings.mayHaveUnseenMembers);
    const key = [entry?.key ?? name] as const;
    return {
      path: file.path,
      ...span,
      key: entry || isCertain ? key : ['', ''],
      passed: key,
      lookup: { ...(isCertain ? PLAIN_LOOKUP : OPTIONAL_LOOKUP), formats: !isConstant },
      editableRanges: [
        {
          path: file.path,
          ...span,
          before: [''],
          after: [''],
          isUnclosed: !member,
          escape: (text) => text,
          nameFor: this.nameFor,
        },
      ],
      // The method has a parameter for each token of the default text.
      args: isConstant ? undefined : { names: tokensIn(entry?.value ?? '').map((token) => token.name) },
    };
  }

  /** Keys of one file whose name an earlier key has taken. */
  collisionsIn(path: string): Diagnostic[] {
    if (!this.settings.isUsed) return [];
    const collision = (name: string, first: Entry, entry: Entry): Diagnostic => {
      const message = `${quoted(entry.key)} and ${quoted(first.key)} both generate ${this.name}.${name}, so the mod does not compile. Rename one.`;
      const related = { ...locationOf(first), message: 'The other key.' };
      return { ...diagnosticAt(entry.nameSpan, 'error', 'duplicate-key', message), key: entry.key, related };
    };
    return [...this.entriesByName()].flatMap(([name, [first, ...others]]) =>
      others.flatMap((entry) => (first && entry.path === path ? collision(name, first, entry) : [])),
    );
  }
}

import type { TypeSymbol, TypeScope } from '../../../csharp/program/scope';
import { type FileFacts, mergeFacts, NO_FACTS } from '../../../csharp/rules';
import {
  impliedReference,
  type Lookup,
  OPTIONAL_LOOKUP,
  PLAIN_LOOKUP,
  type Reference,
  REGISTERING_LOOKUP,
} from '../../../translation/reference';
import { type Expression, isConstant, nameSpanOf, type Text } from '../../../syntax/csharp/expression';
import { diagnosticAt } from '../../../text/diagnostic';
import { lazy } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';
import { spanOnly } from '../../../text/span';
import type { ModView } from '../../modView';
import { resolveKey, scopesOf } from '../translation/relativeKeys';
import { attributeOf, registeredTypes, settingsOf, shownTypes } from './configTypes';
import type { ContentModel } from './content';

type Part = 'Label' | 'Tooltip';

/** How the game treats the keys of one type's settings. */
interface Treatment {
  readonly label: Lookup;
  readonly header: Lookup;
  readonly onBadAttribute: string;
}

const REGISTERED: Treatment = {
  label: REGISTERING_LOOKUP,
  header: REGISTERING_LOOKUP,
  onBadAttribute: 'The mod fails to load.',
};

/** Without a key, a label is the member's name (ConfigManager.GetLocalizedText) and a header is the key itself. */
const ONLY_SHOWN: Treatment = {
  label: OPTIONAL_LOOKUP,
  header: PLAIN_LOOKUP,
  onBadAttribute: 'The game throws an exception when it shows this setting.',
};

/** The keys of the config screen: of each setting, and of the mod's own types that settings have. */
export class ConfigKeys {
  private readonly types = lazy(() => {
    const { program } = this.mod;
    const configs = this.model.typesBuiltOn('ModConfig');
    return {
      configs: new Set(configs),
      shown: shownTypes(configs, program),
      registered: registeredTypes(configs, program),
    };
  });

  constructor(
    private readonly mod: ModView,
    private readonly model: ContentModel,
    private readonly prefix: string,
  ) {}

  factsOf(type: TypeSymbol, file: SourceFile): FileFacts {
    const { configs, shown, registered } = this.types();
    if (!shown.has(type)) return NO_FACTS;
    const treatment = registered.has(type) ? REGISTERED : ONLY_SHOWN;
    const prefix = `${this.prefix}${type.name}.`;

    const contents: FileFacts[] = [];
    for (const declaration of type.parts) {
      if (declaration.file === file && !configs.has(type))
        contents.push(this.labelled(declaration, 'Tooltip', prefix, treatment));
    }
    for (const setting of settingsOf(type, this.mod.program)) {
      if (setting.file !== file) continue;
      const settingPrefix = `${prefix}${setting.member.name}.`;
      contents.push(this.labelled(setting, 'Label', settingPrefix, treatment));
      if (setting.type.keyword !== 'enum') contents.push(this.labelled(setting, 'Tooltip', settingPrefix, treatment));
      for (const text of this.textsOf(setting, 'Header'))
        contents.push(header(file, text, `${prefix}Headers.`, treatment));
    }
    return mergeFacts(contents);
  }

  private textsOf(scope: TypeScope, attribute: string): Text[] {
    const args = attributeOf(scope.member ?? scope.type, attribute)?.args ?? [];
    return args.map(({ value }) => this.model.textOf(value, scope)).filter((text) => text !== undefined);
  }

  /** An attribute can give the text another key, and values for its placeholders. */
  private labelled(scope: TypeScope, part: Part, prefix: string, treatment: Treatment): FileFacts {
    const { file, member: declaration = scope.type } = scope;
    const name = nameSpanOf(declaration);
    const [custom] = this.textsOf(scope, `${part}Key`);
    if (custom && !custom.value.startsWith('$')) return badAttribute(custom, 'This key must start with $.', treatment);

    const key = custom ? custom.value.slice(1) : prefix + part;
    const references: Reference[] = [];
    if (custom) {
      const typed = typedKey(file, custom, 1, '', treatment.label);
      references.push(typed, { ...typed, ...name, lookup: OPTIONAL_LOOKUP });
    } else references.push(impliedReference(file.path, name, [key], treatment.label));

    const formatting = formattingOf(scope, `${part}Args`, key);
    if (formatting) references.push(formatting);
    for (const text of this.textsOf(scope, `${part}Args`))
      if (text.value.startsWith('$')) references.push(this.keyAsValue(file, text, key));
    return { references, diagnostics: [] };
  }

  /** The game searches for it as for a substitution in the text of `owner` (ConfigManager.FormatTextAttribute). */
  private keyAsValue(file: SourceFile, text: Text, owner: string): Reference {
    const typed = typedKey(file, text, 1, '', PLAIN_LOOKUP);
    const resolved = resolveKey(this.mod.catalog, text.value.slice(1), owner);
    return {
      ...typed,
      key: resolved === undefined ? typed.key : [resolved],
      editableRanges: typed.editableRanges.map((range) => ({ ...range, scopes: scopesOf(owner) })),
    };
  }
}

/** The name of `[LabelArgs(…)]`, as the place that fills in the text of `key` (ConfigManager.FormatTextAttribute). */
function formattingOf({ file, member }: TypeScope, attributeName: string, key: string): Reference | undefined {
  const args = member && attributeOf(member, attributeName)?.args;
  if (!member || !args) return undefined;
  const values = args.map(({ value }) => value);
  const start = file.text.lastIndexOf(attributeName, values[0]?.start ?? member.nameStart);
  const span = { start, end: start + attributeName.length };
  const counted = isWholeArray(values) ? undefined : { count: values.length };
  return {
    path: file.path,
    ...span,
    key: [key],
    passed: [key],
    lookup: OPTIONAL_LOOKUP,
    editableRanges: [],
    args: counted,
  };
}

/** Whether the one argument may be the `params` array itself. */
function isWholeArray([only, ...others]: readonly Expression[]): boolean {
  if (!only || others.length > 0) return false;
  return !['text', 'constant', 'name', 'concatenation'].includes(only.kind) || isConstant(only, 'null');
}

/** HeaderAttribute rejects a text that is blank or has a space. Other white space passes. */
function header(file: SourceFile, text: Text, prefix: string, treatment: Treatment): FileFacts {
  const isMalformed = text.value.trim() === '' || text.value.includes(' ');
  if (isMalformed && !text.isUnclosed) {
    const { diagnostics } = badAttribute(text, 'A header is an id or a $key, without spaces.', treatment);
    return { references: [typedKey(file, text, 0, prefix, OPTIONAL_LOOKUP)], diagnostics };
  }
  const reference = text.value.startsWith('$')
    ? typedKey(file, text, 1, '', treatment.header)
    : typedKey(file, text, 0, prefix, treatment.header);
  return { references: [reference], diagnostics: [] };
}

function badAttribute(text: Text, rule: string, { onBadAttribute }: Treatment): FileFacts {
  return { references: [], diagnostics: [diagnosticAt(text, 'error', 'bad-format', `${rule} ${onBadAttribute}`)] };
}

/** A string from its character `from` on, which the game puts `prefix` before. */
function typedKey({ path }: SourceFile, text: Text, from: number, prefix: string, lookup: Lookup): Reference {
  const span = text.form ? { start: text.start + from, end: text.end } : spanOnly(text);
  const key = [prefix + text.value.slice(from)] as const;
  const range = {
    path,
    ...span,
    before: [prefix],
    after: [''],
    isUnclosed: text.isUnclosed ?? false,
    escape: (typed: string) => typed,
  } as const;
  return { path, ...span, key, passed: key, lookup, editableRanges: text.form ? [range] : [] };
}

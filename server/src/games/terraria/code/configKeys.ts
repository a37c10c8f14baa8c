import type { Program } from '../../../code/program/program';
import type { MemberScope, OwnType, TypeScope } from '../../../code/program/scope';
import { type FileContent, mergeContents, NO_CONTENT } from '../../../code/rules';
import {
  impliedReference,
  OPTIONAL_LOOKUP,
  PLAIN_LOOKUP,
  type Reference,
  REGISTERING_LOOKUP,
} from '../../../keys/reference';
import { nameSpanOf, type Text } from '../../../syntax/csharp/expression';
import type { Attribute, MemberDeclaration } from '../../../syntax/csharp/outline/declarations';
import { type Fault, faultAt } from '../../../text/fault';
import { lazy } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';
import { spanOnly } from '../../../text/span';
import type { ModView } from '../../game';
import { resolve, scopesOf } from '../substitutions';
import type { ContentModel } from './content';

type Declaration = Pick<MemberDeclaration, 'name' | 'nameStart' | 'attributes'>;

const attributeOf = ({ attributes }: Declaration, name: string): Attribute | undefined =>
  attributes.find((it) => it.name === name);

function isShown({ type, member }: MemberScope): boolean {
  if (type.keyword === 'enum') return true;
  const { kind, modifiers } = member;
  const isHidden =
    attributeOf(member, 'JsonIgnore') && !attributeOf(member, 'ShowDespiteJsonIgnore') && !attributeOf(member, 'Label');
  const isSetting =
    (kind === 'field' || kind === 'property') &&
    modifiers.includes('public') &&
    !modifiers.some((it) => it === 'static' || it === 'const');
  // `Mode` and the like are the config's own workings.
  return isSetting && !isHidden && !modifiers.includes('override');
}

const settingsOf = (type: OwnType, program: Program): MemberScope[] => program.allMembersOf(type).filter(isShown);

/** The keys of the config screen: of each setting, and of the mod's own types that settings have. */
export class ConfigKeys {
  private readonly shownTypes = lazy(() => {
    const { program } = this.mod;
    const configs = this.model.typesBuiltOn('ModConfig');
    const types = new Set(configs);
    for (const type of types) for (const used of typesUsedBy(type, program)) types.add(used);
    return { types, configs: new Set(configs) };
  });

  constructor(
    private readonly mod: ModView,
    private readonly model: ContentModel,
    private readonly prefix: string,
  ) {}

  contentOf(type: OwnType, file: SourceFile): FileContent {
    const { types, configs } = this.shownTypes();
    if (!types.has(type)) return NO_CONTENT;
    const prefix = `${this.prefix}${type.name}.`;
    const declarations = configs.has(type) ? [] : type.parts.filter((part) => part.file === file);
    const settings = settingsOf(type, this.mod.program).filter((setting) => setting.file === file);
    return mergeContents([
      ...declarations.map((part) => this.labelled(part, 'Tooltip', prefix)),
      ...settings.flatMap((setting) => [
        ...(setting.type.keyword === 'enum' ? ['Label'] : ['Label', 'Tooltip']).map((part) =>
          this.labelled(setting, part, `${prefix}${setting.member.name}.`),
        ),
        ...this.textsOf(setting, 'Header').map((text) => header(file, text, `${prefix}Headers.`)),
      ]),
    ]);
  }

  private textsOf(scope: TypeScope, attribute: string): Text[] {
    return (
      attributeOf(scope.member ?? scope.type, attribute)?.args.flatMap(
        ({ value }) => this.model.textOf(value, scope) ?? [],
      ) ?? []
    );
  }

  /** `part` is `Label` or `Tooltip`. An attribute can give it another key, and arguments that are keys themselves. */
  private labelled(scope: TypeScope, part: string, prefix: string): FileContent {
    const { file, member: declaration = scope.type } = scope;
    const [custom] = this.textsOf(scope, `${part}Key`);
    if (custom && !custom.value.startsWith('$'))
      return { references: [], faults: [loadError(custom, 'This key must start with $.')] };
    const key = custom ? custom.value.slice(1) : prefix + part;

    const args = this.textsOf(scope, `${part}Args`).filter(({ value }) => value.startsWith('$'));
    const name = nameSpanOf(declaration);
    const typed = custom && typedKey(file, custom, 1, '');
    const references = [
      ...(typed
        ? [typed, { ...typed, ...name, lookup: OPTIONAL_LOOKUP }]
        : [impliedReference(file.path, name, [key], REGISTERING_LOOKUP)]),
      ...args.map((text): Reference => {
        const { slots, ...reference } = typedKey(file, text, 1, '');
        const resolved = resolve(this.mod.catalog, text.value.slice(1), key);
        const scoped = slots.map((slot) => ({ ...slot, scopes: scopesOf(key) }));
        return {
          ...reference,
          key: resolved === undefined ? reference.key : [resolved],
          lookup: PLAIN_LOOKUP,
          slots: scoped,
        };
      }),
    ];
    return { references, faults: [] };
  }
}

/** Classes and enums; the game shows no labels for a struct. */
function typesUsedBy(type: OwnType, program: Program): OwnType[] {
  const named = settingsOf(type, program).flatMap((setting) =>
    (setting.member.type.match(/[\w.]+/g) ?? []).flatMap((name) => program.types.find(name, setting) ?? []),
  );
  return [
    ...program.types.lineageOf(type),
    ...named.filter(({ parts }) => /^(class|enum)$/.test(parts[0].type.keyword)),
  ];
}

function header(file: SourceFile, text: Text, prefix: string): FileContent {
  if (/^$|\s/.test(text.value) && !text.isUnclosed) {
    const references = [{ ...typedKey(file, text, 0, prefix), lookup: OPTIONAL_LOOKUP }];
    return { references, faults: [loadError(text, 'A header is an id or a $key, without spaces.')] };
  }
  return {
    references: [text.value.startsWith('$') ? typedKey(file, text, 1, '') : typedKey(file, text, 0, prefix)],
    faults: [],
  };
}

const loadError = (text: Text, rule: string): Fault =>
  faultAt(text, 'error', 'bad-format', `${rule} The mod fails to load.`);

/** A string from its character `from` on, which the game puts `prefix` before. */
function typedKey({ path }: SourceFile, text: Text, from: number, prefix: string): Reference {
  const span = text.form ? { start: text.start + from, end: text.end } : spanOnly(text);
  const key = [prefix + text.value.slice(from)] as const;
  const slot = {
    path,
    ...span,
    before: [prefix],
    after: [''],
    isUnclosed: text.isUnclosed ?? false,
    escape: (it: string) => it,
  } as const;
  return { path, ...span, key, passed: key, lookup: REGISTERING_LOOKUP, slots: text.form ? [slot] : [] };
}

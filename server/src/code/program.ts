import type { MemberDeclaration, Outline, TypeDeclaration, Using } from '../syntax/csharp/declarations';
import { readOutline } from '../syntax/csharp/outline';
import { skimCSharp } from '../syntax/csharp/scanner';
import { getOrAdd, groupBy } from '../text/collections';
import { lazy, perObject } from '../text/memo';
import type { SourceFile } from '../text/sourceFile';

export const outlineOf = perObject((file: SourceFile): Outline => readOutline(skimCSharp(file.text)));

/** Where in a program something stands. */
export interface Scope {
  readonly program: Program;
  readonly file: SourceFile;
  readonly type: TypeDeclaration | undefined;
  readonly member?: MemberDeclaration | undefined;
}

export interface TypeScope extends Scope {
  readonly type: TypeDeclaration;
}

export interface MemberScope extends TypeScope {
  readonly member: MemberDeclaration;
}

/** One of the mod's own types. A partial one has several parts. */
export interface OwnType {
  readonly name: string;
  /** The namespace and outer types, with a dot after each. */
  readonly container: string;
  readonly parts: readonly [TypeScope, ...TypeScope[]];
}

const containerOf = ({ outer, namespace }: TypeDeclaration): string =>
  outer ? `${containerOf(outer)}${outer.name}.` : namespace && `${namespace}.`;

const globalUsingsIn = perObject((file: SourceFile) =>
  file.text.includes('global using') ? outlineOf(file).usings.filter(({ isGlobal }) => isGlobal) : [],
);

const MOST_ANCESTORS = 32;

/** The C# of one mod, as it is at one moment. */
export class Program {
  private readonly declared = lazy(() => {
    const byName = new Map<string, OwnType & { parts: TypeScope[] }>();
    const byDeclaration = new Map<TypeDeclaration, OwnType>();
    for (const file of this.files) {
      for (const type of outlineOf(file).types) {
        const part = { program: this, file, type };
        const container = containerOf(type);
        const id = container + type.name + (type.isGeneric ? '<>' : '');
        byName.get(id)?.parts.push(part);
        byDeclaration.set(
          type,
          getOrAdd(byName, id, () => ({ name: type.name, container, parts: [part] })),
        );
      }
    }
    const all: readonly OwnType[] = [...byName.values()];
    return { all, byDeclaration, bySimpleName: groupBy(all, ({ name }) => name) };
  });

  private readonly globalUsings = lazy(() => this.files.flatMap(globalUsingsIn));
  private readonly extensions = lazy(() => {
    const holders = this.types
      .flatMap(({ parts }) => parts)
      .filter(({ type }) => type.modifiers.includes('static') || type.modifiers.includes('partial'));
    const methods = holders.flatMap((part) =>
      part.type.members
        .filter(({ parameters }) => parameters[0]?.modifier === 'this')
        .map((member) => ({ ...part, member })),
    );
    return groupBy(methods, ({ member }) => member.name);
  });

  private readonly inherited = lazy(() => new Set(this.types.map((type) => this.baseOf(type))));
  private readonly bases = new Map<OwnType, OwnType | undefined>();

  constructor(readonly files: readonly SourceFile[]) {}

  get types(): readonly OwnType[] {
    return this.declared().all;
  }

  typeOf(declaration: TypeDeclaration | undefined): OwnType | undefined {
    return declaration && this.declared().byDeclaration.get(declaration);
  }

  typesNamed(name: string): readonly OwnType[] {
    return this.declared().bySimpleName.get(name) ?? [];
  }

  extensionsNamed(name: string): readonly MemberScope[] {
    return this.extensions().get(name) ?? [];
  }

  hasHeirs(declaration: TypeDeclaration): boolean {
    return this.inherited().has(this.typeOf(declaration));
  }

  usingsIn(file: SourceFile): readonly Using[] {
    const [own, global] = [outlineOf(file).usings, this.globalUsings()];
    return global.length > 0 ? [...own, ...global] : own;
  }

  /** The mod's own type that a name means at some place. None for a library's type. */
  findType(written: string, { file, type }: Scope): OwnType | undefined {
    const usings = this.usingsIn(file);
    const plain = written.replace(/<.*|\?$/s, '');
    const dotted = usings.find(({ alias }) => alias === plain)?.target ?? plain;
    const name = dotted.slice(dotted.lastIndexOf('.') + 1);
    const here = type ? `${containerOf(type)}${type.name}.` : '';

    let best: { type: OwnType; nearness: number } | undefined;
    for (const candidate of this.typesNamed(name)) {
      const fullName = candidate.container + name;
      if (!`.${fullName}`.endsWith(`.${dotted}`)) continue;
      const implied = fullName.slice(0, -dotted.length);
      const isImported = usings.some(({ alias, target }) => !alias && `${target}.` === implied);
      const nearness = here.startsWith(implied) ? 1 + implied.length : isImported ? 0 : -1;
      if (nearness > (best?.nearness ?? -1)) best = { type: candidate, nearness };
    }
    return best?.type;
  }

  /** A type and those of its base classes that the mod declares, the most derived first. */
  lineageOf(type: OwnType): OwnType[] {
    const lineage: OwnType[] = [];
    for (let at: OwnType | undefined = type; at && lineage.length < MOST_ANCESTORS; at = this.baseOf(at))
      lineage.push(at);
    return lineage;
  }

  /** The members of one name, in the nearest type of a lineage that has any. */
  membersOf(type: OwnType, name: string): MemberScope[] {
    for (const { parts } of this.lineageOf(type)) {
      const found: MemberScope[] = [];
      for (const part of parts)
        for (const member of part.type.members) if (member.name === name) found.push({ ...part, member });
      if (found.length > 0) return found;
    }
    return [];
  }

  private baseOf(type: OwnType): OwnType | undefined {
    return getOrAdd(this.bases, type, () =>
      type.parts
        .map((part) => part.type.bases[0] && this.findType(part.type.bases[0], part))
        .find(
          (base): base is OwnType =>
            Boolean(base) && base !== type && (base as OwnType).parts[0].type.keyword !== 'interface',
        ),
    );
  }
}

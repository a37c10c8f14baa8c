import { lastNameOf, type TypeDeclaration, type Using } from '../../syntax/csharp/outline/declarations';
import { outlineOf } from '../../syntax/csharp/outline/outline';
import { getOrAdd, groupBy, unique } from '../../text/collections';
import { lazy } from '../../text/memo';
import type { SourceFile } from '../../text/sourceFile';
import type { Program } from './program';
import { containerOf, isInterface, type TypeSymbol, type Scope, type TypeScope } from './scope';
import type { Address, TypeIndex } from './typeIndex';

const MAX_ANCESTORS = 32;
const GENERIC_OR_NULLABLE = /<.*|\?$/s;
const NOT_IN_SCOPE = -1;

/** Which types a program has, which of them a name means, and which inherits from which. */
export class TypeTable {
  private readonly byName = new Map<string, readonly TypeSymbol[]>();
  /** Holds only the declarations whose name `named` has been asked for. */
  private readonly byDeclaration = new Map<TypeDeclaration, TypeSymbol>();
  private readonly baseChains = new Map<TypeSymbol, readonly TypeSymbol[]>();
  private readonly bases = new Map<TypeSymbol, TypeSymbol | undefined>();
  private readonly subtypes = new Map<TypeSymbol, readonly TypeSymbol[]>();
  readonly maybeStaticParts = lazy(() => this.partsAt(this.index.maybeStatic));

  constructor(
    private readonly program: Program,
    private readonly index: TypeIndex,
  ) {}

  all(): TypeSymbol[] {
    return [...this.index.byName.keys()].flatMap((name) => this.named(name));
  }

  named(name: string): readonly TypeSymbol[] {
    return getOrAdd(this.byName, name, () => {
      const types = joinPartialTypes(this.partsAt(this.index.byName.get(name)));
      for (const type of types) {
        for (const part of type.parts) this.byDeclaration.set(part.type, type);
      }
      return types;
    });
  }

  of(declaration: TypeDeclaration | undefined): TypeSymbol | undefined {
    if (!declaration) return undefined;
    this.named(declaration.name);
    return this.byDeclaration.get(declaration);
  }

  declaredIn(file: SourceFile): TypeSymbol[] {
    const declarations = outlineOf(file).types;
    const types = declarations.map((declaration) => this.of(declaration)).filter((type) => type !== undefined);
    return types.length > 1 ? unique(types) : types;
  }

  usingsIn(file: SourceFile): readonly Using[] {
    return this.withGlobal(outlineOf(file).usings);
  }

  /** A file's aliases and static imports, which are much cheaper to find than all of its usings. */
  specialUsingsIn(file: SourceFile): readonly Using[] {
    return this.withGlobal(outlineOf(file).specialUsings);
  }

  /** The mod's own type that a name means in a scope. Undefined for a library's type. */
  find(written: string, scope: Scope): TypeSymbol | undefined {
    const plain = written.replace(GENERIC_OR_NULLABLE, '');
    const dotted = this.specialUsingsIn(scope.file).find(({ alias }) => alias === plain)?.target ?? plain;
    const name = lastNameOf(dotted);
    let best: TypeSymbol | undefined;
    let bestNearness = NOT_IN_SCOPE;
    for (const candidate of this.named(name)) {
      const fullName = candidate.container + name;
      if (!`.${fullName}`.endsWith(`.${dotted}`)) continue;
      const nearness = this.nearnessOf(fullName.slice(0, -dotted.length), scope);
      if (nearness <= bestNearness) continue;
      best = candidate;
      bestNearness = nearness;
    }
    return best;
  }

  /**
   * Ranks the prefix that a name leaves out: inner types and namespaces beat outer ones, and those beat imported ones.
   */
  private nearnessOf(prefix: string, { file, type }: Scope): number {
    const here = type ? `${containerOf(type)}${type.name}.` : '';
    if (here.startsWith(prefix)) return 1 + prefix.length;
    const isImported = this.usingsIn(file).some(({ alias, target }) => !alias && `${target}.` === prefix);
    return isImported ? 0 : NOT_IN_SCOPE;
  }

  /** A type and those of its base classes that the mod declares, the most derived first. */
  typeAndBasesOf(type: TypeSymbol): readonly TypeSymbol[] {
    return getOrAdd(this.baseChains, type, () => {
      const typeAndBases = [type];
      let base = this.baseOf(type);
      while (base && typeAndBases.length < MAX_ANCESTORS) {
        typeAndBases.push(base);
        base = this.baseOf(base);
      }
      return typeAndBases;
    });
  }

  /** Some types, and all that inherit from them. */
  familyOf(types: readonly TypeSymbol[]): TypeSymbol[] {
    const family = new Set(types);
    let generation = types;
    for (let depth = 1; depth < MAX_ANCESTORS && generation.length > 0; depth++) {
      generation = generation.flatMap((type) => this.subtypesOf(type)).filter((subtype) => !family.has(subtype));
      for (const subtype of generation) family.add(subtype);
    }
    return [...family];
  }

  hasSubtypes(declaration: TypeDeclaration): boolean {
    const type = this.of(declaration);
    return type !== undefined && this.subtypesOf(type).length > 0;
  }

  /** The types whose first base is written with this name, whatever it means there. */
  withBaseNamed(name: string): TypeSymbol[] {
    const parts = this.partsAt(this.index.byBase.get(name));
    return unique(parts.map(({ type }) => this.of(type)).filter((type) => type !== undefined));
  }

  /** The types that list an interface, or an interface that extends it, and all that inherit from those. */
  implementersOf(contract: TypeSymbol): TypeSymbol[] {
    const found = new Set([contract]);
    for (const type of found) {
      if (!isInterface(type)) continue;
      const listingFirst = this.index.byBase.get(type.name) ?? [];
      const listingLater = this.index.byInterface.get(type.name) ?? [];
      for (const part of this.partsAt([...listingFirst, ...listingLater])) {
        const implementer = this.of(part.type);
        if (implementer && part.type.bases.some((base) => this.find(base, part) === type)) found.add(implementer);
      }
    }
    return this.familyOf([...found].filter((type) => !isInterface(type)));
  }

  private partsAt(addresses: readonly Address[] = []): TypeScope[] {
    const { program } = this;
    const parts: TypeScope[] = [];
    for (const address of addresses) {
      const file = program.files[address.file];
      const type = file && outlineOf(file).types[address.type];
      if (type) parts.push({ program, file, type });
    }
    return parts;
  }

  private withGlobal(usings: readonly Using[]): readonly Using[] {
    const { globalUsings } = this.index;
    if (globalUsings.length === 0) return usings;
    return [...usings, ...globalUsings];
  }

  private subtypesOf(type: TypeSymbol): readonly TypeSymbol[] {
    return getOrAdd(this.subtypes, type, () => {
      const names = new Set([type.name]);
      for (const { alias = '', target } of this.index.aliases) {
        if (lastNameOf(target) === type.name) names.add(alias);
      }
      const candidates = [...names].flatMap((name) => this.withBaseNamed(name));
      return candidates.filter((candidate) => this.baseOf(candidate) === type);
    });
  }

  private baseOf(type: TypeSymbol): TypeSymbol | undefined {
    return getOrAdd(this.bases, type, () => {
      for (const part of type.parts) {
        const [written] = part.type.bases;
        if (written === undefined) continue;
        const base = this.find(written, part);
        if (base && base !== type && !isInterface(base)) return base;
      }
      return undefined;
    });
  }
}

/** Puts together the parts of partial types, among declarations of one name. */
function joinPartialTypes(parts: readonly TypeScope[]): TypeSymbol[] {
  const [only, second] = parts;
  if (!only) return [];
  if (!second) return [typeWith([only])];

  const groups = groupBy(parts, ({ type }) => containerOf(type) + String(type.isGeneric));
  const types: TypeSymbol[] = [];
  for (const [first, ...others] of groups.values()) {
    if (first) types.push(typeWith([first, ...others]));
  }
  return types;
}

const typeWith = (parts: TypeSymbol['parts']): TypeSymbol => ({
  name: parts[0].type.name,
  container: containerOf(parts[0].type),
  parts,
});

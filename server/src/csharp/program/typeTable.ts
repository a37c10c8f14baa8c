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

/** Which types a program has, which of them a name means, and which inherits from which. */
export class TypeTable {
  private readonly byName = new Map<string, readonly TypeSymbol[]>();
  /** Filled name by name. */
  private readonly byDeclaration = new Map<TypeDeclaration, TypeSymbol>();
  private readonly lineages = new Map<TypeSymbol, readonly TypeSymbol[]>();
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
      const types = joined(this.partsAt(this.index.byName.get(name)));
      for (const type of types) for (const part of type.parts) this.byDeclaration.set(part.type, type);
      return types;
    });
  }

  of(declaration: TypeDeclaration | undefined): TypeSymbol | undefined {
    if (!declaration) return undefined;
    this.named(declaration.name);
    return this.byDeclaration.get(declaration);
  }

  declaredIn(file: SourceFile): TypeSymbol[] {
    const types = outlineOf(file)
      .types.map((it) => this.of(it))
      .filter((it) => it !== undefined);
    return types.length > 1 ? unique(types) : types;
  }

  usingsIn(file: SourceFile): readonly Using[] {
    return this.withGlobal(outlineOf(file).usings);
  }

  /** Enough to find aliases and static imports, and much cheaper. */
  specialUsingsIn(file: SourceFile): readonly Using[] {
    return this.withGlobal(outlineOf(file).specialUsings);
  }

  /** The mod's own type that a name means at some place. None for a library's type. */
  find(written: string, { file, type }: Scope): TypeSymbol | undefined {
    const plain = written.replace(GENERIC_OR_NULLABLE, '');
    const dotted = this.specialUsingsIn(file).find(({ alias }) => alias === plain)?.target ?? plain;
    const name = lastNameOf(dotted);
    let best: { type: TypeSymbol; nearness: number } | undefined;
    for (const candidate of this.named(name)) {
      const fullName = candidate.container + name;
      if (!`.${fullName}`.endsWith(`.${dotted}`)) continue;
      const implied = fullName.slice(0, -dotted.length);
      const here = type ? `${containerOf(type)}${type.name}.` : '';
      const isImported = (): boolean =>
        this.usingsIn(file).some(({ alias, target }) => !alias && `${target}.` === implied);
      const nearness = here.startsWith(implied) ? 1 + implied.length : isImported() ? 0 : -1;
      if (nearness > (best?.nearness ?? -1)) best = { type: candidate, nearness };
    }
    return best?.type;
  }

  /** A type and those of its base classes that the mod declares, the most derived first. */
  typeAndBasesOf(type: TypeSymbol): readonly TypeSymbol[] {
    return getOrAdd(this.lineages, type, () => {
      const lineage = [type];
      for (let at = this.baseOf(type); at && lineage.length < MAX_ANCESTORS; at = this.baseOf(at)) lineage.push(at);
      return lineage;
    });
  }

  /** Some types, and all that inherit from them. */
  familyOf(types: readonly TypeSymbol[]): TypeSymbol[] {
    const family = new Set(types);
    let generation = types;
    for (let depth = 1; depth < MAX_ANCESTORS && generation.length > 0; depth++) {
      generation = generation.flatMap((type) => this.subtypesOf(type)).filter((heir) => !family.has(heir));
      for (const heir of generation) family.add(heir);
    }
    return [...family];
  }

  hasHeirs(declaration: TypeDeclaration): boolean {
    const type = this.of(declaration);
    return type !== undefined && this.subtypesOf(type).length > 0;
  }

  /** Those whose first base is written with this name, whatever it means there. */
  withBaseNamed(name: string): TypeSymbol[] {
    return unique(this.partsAt(this.index.byBase.get(name)).flatMap(({ type }) => this.of(type) ?? []));
  }

  /** The types that list an interface, or an interface that extends it, and all that inherit from those. */
  implementersOf(contract: TypeSymbol): TypeSymbol[] {
    const found = new Set([contract]);
    for (const type of found) {
      if (!isInterface(type)) continue;
      const addresses = [this.index.byBase, this.index.byInterface].flatMap((index) => index.get(type.name) ?? []);
      for (const part of this.partsAt(addresses)) {
        const listing = this.of(part.type);
        if (listing && part.type.bases.some((base) => this.find(base, part) === type)) found.add(listing);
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
    return globalUsings.length > 0 ? [...usings, ...globalUsings] : usings;
  }

  private subtypesOf(type: TypeSymbol): readonly TypeSymbol[] {
    return getOrAdd(this.subtypes, type, () => {
      const aliases = this.index.aliases.flatMap(({ alias = '', target }) =>
        lastNameOf(target) === type.name ? alias : [],
      );
      return unique([type.name, ...aliases])
        .flatMap((name) => this.withBaseNamed(name))
        .filter((it) => this.baseOf(it) === type);
    });
  }

  private baseOf(type: TypeSymbol): TypeSymbol | undefined {
    return getOrAdd(this.bases, type, () => {
      for (const part of type.parts) {
        const [written] = part.type.bases;
        const base = written === undefined ? undefined : this.find(written, part);
        if (base && base !== type && !isInterface(base)) return base;
      }
      return undefined;
    });
  }
}

/** Puts together the parts of partial types, among declarations of one name. */
function joined(parts: readonly TypeScope[]): TypeSymbol[] {
  const [only] = parts;
  if (parts.length <= 1) return only ? [typeWith([only])] : [];
  const groups = groupBy(parts, ({ type }) => containerOf(type) + String(type.isGeneric));
  return [...groups.values()].flatMap(([first, ...others]) => (first ? typeWith([first, ...others]) : []));
}

const typeWith = (parts: TypeSymbol['parts']): TypeSymbol => ({
  name: parts[0].type.name,
  container: containerOf(parts[0].type),
  parts,
});

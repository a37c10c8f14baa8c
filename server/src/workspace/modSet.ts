import type { Database } from '../db/database';
import { haveSameItems, query } from '../db/query';
import { append, NONE } from '../text/collections';
import type { FoundMod } from './discovery';
import { Mod, type Surroundings } from './mod';

/** The mods that a search has found, and how they stand to each other. A mod that is found again keeps its index. */
export class ModSet implements Surroundings {
  private readonly byId = query<ReadonlyMap<string, Mod>>((previous) => {
    const mods = new Map<string, Mod>();
    for (const [id, found] of this.search()) mods.set(id, previous?.get(id) ?? this.create(id, found));
    return mods;
  });

  private readonly withBaseGames = query(() => [...this.byId().values()], haveSameItems);

  /** The user's mods, without the installed games. */
  readonly all = query(() => this.withBaseGames().filter(({ isBaseGame }) => !isBaseGame), haveSameItems);

  private readonly byCodeFile = query(() => {
    const mods = new Map<string, Mod[]>();
    for (const mod of this.all()) {
      for (const path of mod.layout.codeFiles) append(mods, path, mod);
    }
    return mods;
  });

  constructor(
    private readonly db: Database,
    private readonly search: () => ReadonlyMap<string, FoundMod>,
  ) {}

  modsLoadedWith(mod: Mod): Mod[] {
    if (mod.isBaseGame) return [];
    // A mod of the same name is another version of this one, and is never loaded with it.
    const isLoadedWithIt = (other: Mod): boolean => other.isBaseGame || other.layout.name !== mod.layout.name;
    return this.withBaseGames().filter((other) => other.game === mod.game && isLoadedWithIt(other));
  }

  modsCompiling(path: string): readonly Mod[] {
    if (this.all().length < 2) return NONE;
    return this.byCodeFile().get(path) ?? NONE;
  }

  private create(id: string, first: FoundMod): Mod {
    // A mod that is gone may still be asked by whoever holds it.
    const latest = (): FoundMod => this.search().get(id) ?? first;
    return new Mod(this.db, latest, this);
  }
}

import type { ModView } from '../games/modView';

/** A view of a mod that notes whether its texts were read. What is worked out without them outlasts their edits. */
export class WatchedView implements ModView {
  hasReadTexts = false;
  readonly layout: ModView['layout'];
  readonly resources: ModView['resources'];

  constructor(private readonly mod: ModView) {
    this.layout = mod.layout;
    this.resources = mod.resources;
  }

  get program(): ModView['program'] {
    return this.mod.program;
  }

  get catalog(): ModView['catalog'] {
    return this.withTexts().catalog;
  }

  get hasSyntaxErrorInBase(): boolean {
    return this.withTexts().hasSyntaxErrorInBase;
  }

  otherVisibleMods(): readonly ModView[] {
    return this.withTexts().otherVisibleMods();
  }

  read(path: string): ReturnType<ModView['read']> {
    return (this.layout.langFiles.some((it) => it.path === path) ? this.withTexts() : this.mod).read(path);
  }

  private withTexts(): ModView {
    this.hasReadTexts = true;
    return this.mod;
  }
}

import { setImmediate as yieldToRequests } from 'node:timers/promises';
import { unique } from '../text/collections';
import type { Mod } from '../workspace/mod';
import { warmUp } from '../workspace/warmUp';
import type { Workspace } from '../workspace/workspace';
import { INDEX_CHANGED } from './contract';
import { ProgressBar } from './progressBar';
import { Publisher } from './publisher';
import type { Session } from './session';

/** How long typing must rest before the open files are checked. */
export const DEBOUNCE_MS = 120;
/**
 * The check of closed files could hold up the next keystroke, so it first waits for as long as it took last time, but
 * no longer than this.
 */
const MAX_REST_MS = 400;
/** How long the server works before it looks for requests. */
const SLICE_MS = 10;

function isCheckedIn(workspace: Workspace): (path: string) => boolean {
  return (path) => workspace.modOf(path) !== undefined || workspace.configFiles.some((file) => file.path === path);
}

/** Keeps the editor's diagnostics for every file of every mod current, open files first. */
export class Diagnostics {
  private readonly publisher: Publisher;
  private readonly warmMods = new WeakSet<Mod>();
  private timer: NodeJS.Timeout | undefined;
  private round = 0;
  private restMs = 0;
  private firstScan: ProgressBar | undefined;

  constructor(
    private readonly session: Session,
    /** Called when changes have come to rest. */
    private readonly onSettled: () => void,
  ) {
    this.publisher = new Publisher(session);
    this.firstScan = new ProgressBar(session, 'Modlang: reading mods');
  }

  /** Starts a new round of checks, once typing rests. */
  schedule(): void {
    this.stop();
    this.timer = setTimeout(() => void this.checkOpenFiles(), DEBOUNCE_MS);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.round++;
  }

  private async checkOpenFiles(): Promise<void> {
    const isDone = await this.inSlices(this.stepsForOpenFiles());
    if (!isDone) return;
    this.timer = setTimeout(() => void this.checkOtherFiles(), this.restMs);
  }

  private async checkOtherFiles(): Promise<void> {
    const start = performance.now();
    const isDone = await this.inSlices(this.stepsForOtherFiles());
    const elapsedMs = Math.min(performance.now() - start, MAX_REST_MS);
    // An interrupted check shows only the least that a whole one takes.
    this.restMs = isDone ? elapsedMs : Math.max(elapsedMs, this.restMs);
    if (!isDone) return;
    this.firstScan?.end();
    this.firstScan = undefined;
  }

  /** Runs steps, with pauses for requests. Returns false if a change started a new round before they were done. */
  private async inSlices(steps: Generator<void>): Promise<boolean> {
    const { round } = this;
    let sliceStart = performance.now();
    while (!this.session.guarded(() => steps.next().done)) {
      if (performance.now() - sliceStart < SLICE_MS) continue;
      await yieldToRequests();
      if (round !== this.round) return false;
      sliceStart = performance.now();
    }
    return round === this.round;
  }

  private *stepsForOpenFiles(): Generator<void> {
    const { workspace, openUris, connection, options } = this.session;
    for (const mod of this.openMods()) {
      // A mod is warmed up only once. After that, a file is checked fastest by computing only what it needs.
      if (!this.warmMods.has(mod)) yield* this.warmUp(mod);
    }
    for (const path of [...openUris.keys()].filter(isCheckedIn(workspace))) {
      this.check(path);
      yield;
    }
    this.onSettled();
    if (options.followsIndex) void connection.sendNotification(INDEX_CHANGED);
  }

  /** The mods of open files come first. */
  private *stepsForOtherFiles(): Generator<void> {
    const { workspace, openUris } = this.session;
    const { mods, configFiles } = workspace;
    this.publisher.keepOnly(isCheckedIn(workspace));
    for (const { path } of configFiles) this.check(path);
    for (const mod of unique([...this.openMods(), ...mods])) {
      yield* this.warmUp(mod);
      for (const path of mod.files.keys()) {
        if (!openUris.has(path)) this.check(path);
        yield;
      }
    }
  }

  private *warmUp(mod: Mod): Generator<void> {
    const total = this.session.workspace.mods.reduce((count, { files }) => count + files.size, 0);
    for (const path of warmUp(mod)) {
      this.firstScan?.report(path, total);
      yield;
    }
    this.warmMods.add(mod);
  }

  private openMods(): Mod[] {
    const { workspace, openUris } = this.session;
    const mods = [...openUris.keys()].map((path) => workspace.modOf(path));
    return unique(mods.filter((mod) => mod !== undefined));
  }

  private check(path: string): void {
    const { session } = this;
    const file = session.workspace.read(path);
    if (!file) {
      this.publisher.withdraw(path);
      return;
    }
    const diagnostics = session.guarded(() => session.diagnosticsIn(path), path);
    this.publisher.publish(file, diagnostics ?? []);
  }
}

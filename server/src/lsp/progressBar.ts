import type { WorkDoneProgressServerReporter } from 'vscode-languageserver';
import type { Session } from './session';

/** The bar waits this long to appear, since shorter work is over before anyone could read about it. */
const DELAY_MS = 250;

/** A progress bar that appears only once the work has turned out to be long. */
export class ProgressBar {
  private startedAt: number | undefined;
  private reporter: Promise<WorkDoneProgressServerReporter | undefined> | undefined;
  private percentage = 0;
  private readonly seen = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly title: string,
  ) {}

  /** A file counts once, however often it is worked on. */
  report(path: string, total: number): void {
    this.seen.add(path);
    this.startedAt ??= performance.now();
    if (performance.now() - this.startedAt < DELAY_MS) return;

    const done = Math.min(this.seen.size, total);
    const percentage = Math.floor((100 * done) / total);
    if (this.reporter && percentage <= this.percentage) return;
    this.percentage = percentage;
    this.reporter ??= this.begin();
    void this.reporter.then((reporter) => reporter?.report(percentage, `${done} of ${total} files`));
  }

  end(): void {
    void this.reporter?.then((reporter) => reporter?.done());
  }

  private async begin(): Promise<WorkDoneProgressServerReporter | undefined> {
    const reporter = await this.session.connection.window.createWorkDoneProgress().catch(() => undefined);
    reporter?.begin(this.title, 0);
    return reporter;
  }
}

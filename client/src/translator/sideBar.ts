import * as vscode from 'vscode';
import type { LocaleOverview, ModOverview, WorkItem } from '../../../server/src/lsp/translatorContract';
import { asLabel, type Server } from '../server';

/** A row of the tree. Commands that are run from one get it as their argument. */
export interface Row {
  readonly item: vscode.TreeItem;
  readonly uri?: string;
  readonly locale?: string;
  children?(): Row[] | Promise<Row[]>;
}

const STATUSES = [
  { status: 'missing', title: 'Missing', icon: 'circle-large-outline' },
  { status: 'stale', title: 'Stale', icon: 'history' },
  { status: 'faulty', title: 'Faulty', icon: 'warning' },
] as const;

const BAR_WIDTH = 10;
/** With more mods than this, all start collapsed. */
const MAX_EXPANDED_MODS = 3;
const { Collapsed, Expanded, None } = vscode.TreeItemCollapsibleState;

const itemOf = (
  label: string,
  state: vscode.TreeItemCollapsibleState,
  fields: Partial<vscode.TreeItem>,
): vscode.TreeItem => Object.assign(new vscode.TreeItem(asLabel(label), state), fields);

/** Mods, their locales, and what needs work in each. */
export class SideBar implements vscode.TreeDataProvider<Row> {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changes.event;
  private mods: readonly ModOverview[] = [];

  constructor(private readonly server: Server) {}

  show(mods: readonly ModOverview[]): void {
    this.mods = mods;
    this.changes.fire();
  }

  getTreeItem({ item }: Row): vscode.TreeItem {
    return item;
  }

  getChildren(row?: Row): Row[] | Promise<Row[]> {
    if (!row) return this.mods.map((mod) => this.modRow(mod));
    return row.children?.() ?? [];
  }

  private modRow({ uri, name, game, total, locales }: ModOverview): Row {
    let state = Expanded;
    if (locales.length === 0) state = None;
    else if (this.mods.length > MAX_EXPANDED_MODS) state = Collapsed;
    const item = itemOf(name, state, {
      id: uri,
      description: `${game} · ${total} texts`,
      contextValue: 'mod',
      iconPath: new vscode.ThemeIcon('package'),
    });
    return { item, uri, children: () => locales.map((locale) => this.localeRow(uri, locale)) };
  }

  private localeRow(uri: string, overview: LocaleOverview): Row {
    const { locale, percent } = overview;
    const open = STATUSES.filter(({ status }) => overview[status] > 0);
    const filled = Math.floor((percent * BAR_WIDTH) / 100);
    const summary = open.map(({ status }) => `${overview[status]} ${status}`).join(', ');
    const id = `${uri} ${locale}`;
    const item = itemOf(locale, open.length > 0 ? Collapsed : None, {
      id,
      contextValue: 'locale',
      description: `${'▰'.repeat(filled)}${'▱'.repeat(BAR_WIDTH - filled)} ${percent}%`,
      tooltip: summary || 'Complete',
      accessibilityInformation: { label: `${locale}, ${percent} percent translated. ${summary}` },
    });

    const children = async (): Promise<Row[]> => {
      const work = await this.server.ask('modlang/work', { uri, locale });
      return open.map(({ status, title, icon }) => {
        const statusId = `${id} ${status}`;
        const fields = { id: statusId, description: String(overview[status]), iconPath: new vscode.ThemeIcon(icon) };
        const tasks = work.filter((task) => task.status === status);
        return { item: itemOf(title, Collapsed, fields), children: () => this.prefixRows(statusId, tasks) };
      });
    };
    return { item, uri, locale, children };
  }

  private prefixRows(id: string, work: readonly WorkItem[]): Row[] {
    const groups = new Map<string, WorkItem[]>(work.map(({ prefix }) => [prefix, []]));
    for (const task of work) groups.get(task.prefix)?.push(task);

    const rows: Row[] = [];
    for (const [prefix, tasks] of groups) {
      if (prefix === '' || tasks.length === 1) {
        for (const task of tasks) rows.push(this.keyRow(task));
        continue;
      }
      const item = itemOf(prefix, Collapsed, { id: `${id} ${prefix}`, description: String(tasks.length) });
      rows.push({ item, children: () => tasks.map((task) => this.keyRow(task)) });
    }
    return rows;
  }

  private keyRow({ label, detail, location }: WorkItem): Row {
    const { uri, range } = this.server.client.protocol2CodeConverter.asLocation(location);
    const command = { title: 'Open', command: 'vscode.open', arguments: [uri, { selection: range }] };
    return { item: itemOf(label, None, { description: asLabel(detail), tooltip: detail, command }) };
  }
}

// What a .csproj and its imports say, as far as that can be known without running MSBuild. Like MSBuild, this
// reads imports and properties in one pass and items in a second, each in the order in which they are written.
// Source: Microsoft's documentation, "How MSBuild builds projects", Evaluation phase.

import type { XmlElement } from '@rgrove/parse-xml';
import { ancestorsOf, hasExtension, joinPath, nameOf, parentOf, stemOf } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import type { ProjectFiles } from '../../../mods/layout';
import { childrenOf, elementsOf } from './elements';
import { Glob } from './glob';
import { evaluateItem, type Item, parseGlobs, type PendingItem } from './items';
import { both, type Certainty, isResolved, Properties } from './properties';

const MAX_FILES = 100;
const MAX_DEPTH = 100;

/**
 * Our own list of imports that may be missing without harm. They are not in a mod's repository, and do not change what
 * is compiled or what it is called.
 */
const STOCK_IMPORT =
  /Microsoft\.|packages[\\/]|NuGetPackageRoot|tModLoader\.targets|tMLMod\.targets|Sdk\.(props|targets)/i;
/** Finds the file's name in a call such as `GetPathOfFileAbove('Common.props')`. */
const FILE_ABOVE = /FileAbove\(.*?([\w.]+\.(?:props|targets))/i;
/** Only a project from before the SDK style imports the compiler's targets by itself. */
const OLD_STYLE_IMPORT = /Microsoft\.CSharp\.targets/i;

export class Build {
  readonly folder: string;
  /** The items, in the order in which MSBuild applies them. */
  readonly items: readonly Item[];
  readonly properties = new Properties();
  /** The `Target` elements, whose steps can do anything. */
  readonly targets: XmlElement[] = [];
  /** False if the project file or one of its imports is missing or malformed. */
  isComplete = true;
  /** A project from before the SDK style compiles only the files that it lists. */
  isOldStyle = false;

  private readonly sources = new Map<string, SourceFile>();
  private readonly pendingItems: PendingItem[] = [];
  private depth = 0;

  constructor(
    readonly path: string,
    private readonly project: ProjectFiles,
  ) {
    this.folder = parentOf(path);
    this.properties.set('MSBuildProjectDirectory', this.folder);
    this.properties.set('MSBuildProjectName', stemOf(path));
    this.properties.set('ProjectName', stemOf(path));
    this.properties.set('ProjectDir', `${this.folder}/`);
    // That the solution lies one folder up is only a guess.
    this.properties.set('SolutionDir', `${parentOf(this.folder)}/`, false);

    this.readNearest('Directory.Build.props', path);
    this.readNearest('Directory.Packages.props', path);
    const generalFiles = [...this.sources.keys()];
    this.readFile(path, 'yes');
    this.readNearest('Directory.Build.targets', path);
    for (const generalFile of generalFiles) this.moveToEnd(generalFile);

    this.items = this.evaluateItems();
  }

  /** The project file and what it imports, the most specific first. */
  get files(): SourceFile[] {
    return [...this.sources.values()];
  }

  /** The name of the built DLL, by default that of the project. Undefined if it depends on the configuration. */
  get assemblyName(): string | undefined {
    const name = this.properties.get('AssemblyName');
    if (!name || name.text === '') return stemOf(this.path);
    if (!name.isCertain) return undefined;
    return name.text;
  }

  itemsOf(...types: string[]): Item[] {
    return this.items.filter(({ type }) => types.includes(type));
  }

  globsIn(list: string | undefined): Glob[] {
    return parseGlobs(list, this.folder);
  }

  private moveToEnd(path: string): void {
    const file = this.sources.get(path);
    this.sources.delete(path);
    if (file) this.sources.set(path, file);
  }

  /** Reads the file of a name that lies nearest above a path. */
  private readNearest(name: string, below: string, certainty: Certainty = 'yes'): void {
    const candidates = ancestorsOf(below).map((folder) => joinPath(folder, name));
    const nearest = candidates.find((path) => this.project.read(path));
    if (nearest !== undefined) this.readFile(nearest, certainty);
  }

  private readFile(path: string, certainty: Certainty): void {
    if (this.sources.has(path)) return;
    const file = this.sources.size < MAX_FILES && this.project.read(path);
    if (!file) {
      this.isComplete = false;
      return;
    }

    this.sources.set(path, file);
    const elements = elementsOf(file) ?? [];
    this.readElements(elements, path, certainty);
    if (elements[0]?.name !== 'Project') this.isComplete = false;
  }

  private readElements(elements: readonly XmlElement[], file: string, certainty: Certainty): void {
    if (this.depth >= MAX_DEPTH) {
      this.isComplete = false;
      return;
    }
    this.depth++;
    for (const element of elements) this.readElement(element, file, certainty);
    this.depth--;
  }

  private readElement(element: XmlElement, file: string, outerCertainty: Certainty): void {
    this.setCurrentFile(file);
    // The condition of an item group is decided in the second pass, with its items.
    if (element.name === 'ItemGroup') {
      this.deferItems(element, file, outerCertainty);
      return;
    }

    const certainty = both(outerCertainty, this.properties.holds(element.attributes.Condition));
    if (certainty === 'no') return;
    switch (element.name) {
      case 'PropertyGroup':
        this.readProperties(element, certainty);
        break;
      case 'Import':
        this.readImport(element.attributes.Project ?? '', file, certainty);
        break;
      case 'Target':
        this.targets.push(element);
        break;
      case 'Choose':
        // We do not work out which branch is taken, so none is certain.
        this.readElements(childrenOf(element), file, 'maybe');
        break;
      default:
        this.readElements(childrenOf(element), file, certainty);
    }
  }

  private deferItems(group: XmlElement, file: string, certainty: Certainty): void {
    for (const element of childrenOf(group)) {
      const conditions = [group.attributes.Condition, element.attributes.Condition];
      this.pendingItems.push({ element, file, conditions, certainty });
    }
  }

  private readProperties(group: XmlElement, groupCertainty: Certainty): void {
    for (const property of childrenOf(group)) {
      const certainty = both(groupCertainty, this.properties.holds(property.attributes.Condition));
      this.properties.assign(property.name, property.text.trim(), certainty);
    }
  }

  private readImport(written: string, file: string, certainty: Certainty): void {
    if (OLD_STYLE_IMPORT.test(written)) this.isOldStyle = true;

    const nameAbove = FILE_ABOVE.exec(written)?.[1];
    if (nameAbove !== undefined) {
      // A file that searches for its own name means the next such file further up.
      const below = nameAbove === nameOf(file) ? parentOf(file) : file;
      this.readNearest(nameAbove, below, certainty);
      return;
    }

    const path = this.findImport(written, file);
    if (path !== undefined) this.readFile(path, certainty);
    else if (certainty === 'yes' && !STOCK_IMPORT.test(written)) this.isComplete = false;
  }

  /** The path of an imported file as the disk spells it. An import with a wildcard is not followed. */
  private findImport(written: string, importingFile: string): string | undefined {
    const { text } = this.properties.expand(written);
    const glob = new Glob(parentOf(importingFile), text);
    if (!isResolved(text) || glob.hasWildcard) return undefined;
    if (this.project.read(glob.base)) return glob.base;
    return this.project.find(glob.base);
  }

  private setCurrentFile(file: string): void {
    this.properties.set('MSBuildThisFileDirectory', `${parentOf(file)}/`);
  }

  private evaluateItems(): Item[] {
    const items: Item[] = [];
    for (const pending of this.pendingItems) {
      this.setCurrentFile(pending.file);
      const item = evaluateItem(pending, this.properties, this.folder);
      if (item) items.push(item);
    }
    return items;
  }
}

/** The projects among some files that lie in `folder` itself. */
export function buildsIn(folder: string, paths: readonly string[], project: ProjectFiles): Build[] {
  const projectFiles = paths.filter((path) => hasExtension(path, '.csproj') && parentOf(path) === folder);
  return projectFiles.map((path) => new Build(path, project));
}

// What a .csproj and its imports say, as far as that can be known without running MSBuild.

import type { XmlElement } from '@rgrove/parse-xml';
import { ancestorsOf, hasExtension, joinPath, nameOf, parentOf, stemOf } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import type { ProjectFiles } from '../../layout';
import { childrenOf, elementsOf, metadataOf } from './elements';
import { Glob } from './glob';
import { both, type Certainty, isResolved, Properties } from './properties';

/** One line of an `ItemGroup`. */
export interface Item {
  /** In lower case, such as `compile`. */
  readonly type: string;
  readonly include: readonly Glob[];
  readonly exclude: readonly Glob[];
  readonly remove: readonly Glob[];
  /** By name in lower case. `include` is among them. */
  readonly metadata: ReadonlyMap<string, string>;
  /** False if a condition may leave the line out. */
  readonly isCertain: boolean;
  /** It includes something from a place that only the machine which builds it knows. */
  readonly hasUnknownSource: boolean;
}

interface PendingItem {
  readonly element: XmlElement;
  readonly file: string;
  /** Its own and those of the elements around it. */
  readonly conditions: readonly (string | undefined)[];
  readonly certainty: Certainty;
}

const MAX_FILES = 100;
const MAX_DEPTH = 100;

/** These are not in a mod's repository, and do not change what is compiled or what it is called. */
const STOCK_IMPORT =
  /Microsoft\.|packages[\\/]|NuGetPackageRoot|tModLoader\.targets|tMLMod\.targets|Sdk\.(props|targets)/i;
const FILE_ABOVE = /FileAbove\(.*?([\w.]+\.(?:props|targets))/i;

export class Build {
  readonly folder: string;
  /** In the order in which MSBuild applies them. */
  readonly items: readonly Item[];
  readonly properties = new Properties();
  /** The `Target` elements, whose steps can do anything. */
  readonly targets: XmlElement[] = [];
  /** False if a file of it is missing or malformed. */
  isComplete = true;
  /** A project from before the SDK style compiles only the files that it lists. */
  isOldStyle = false;

  private readonly sources = new Map<string, SourceFile>();
  private readonly pending: PendingItem[] = [];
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
    this.properties.set('SolutionDir', `${parentOf(this.folder)}/`, false);

    this.readNearest('Directory.Build.props', path);
    this.readNearest('Directory.Packages.props', path);
    const earlier = [...this.sources.keys()];
    this.readFile(path, 'yes');
    this.readNearest('Directory.Build.targets', path);
    for (const general of earlier) this.moveToEnd(general);

    // MSBuild works out all properties before any item.
    this.items = this.pending.map((item) => this.evaluate(item)).filter((item) => item !== undefined);
  }

  /** The project file and what it imports, the most specific first. */
  get files(): SourceFile[] {
    return [...this.sources.values()];
  }

  /** Undefined if it depends on the configuration. */
  get assemblyName(): string | undefined {
    const name = this.properties.get('AssemblyName');
    if (!name || name.text === '') return stemOf(this.path);
    return name.isCertain ? name.text : undefined;
  }

  itemsOf(...types: string[]): Item[] {
    return this.items.filter(({ type }) => types.includes(type));
  }

  private moveToEnd(path: string): void {
    const file = this.sources.get(path);
    this.sources.delete(path);
    if (file) this.sources.set(path, file);
  }

  private readNearest(name: string, below: string, certainty: Certainty = 'yes'): void {
    const candidates = ancestorsOf(below).map((folder) => joinPath(folder, name));
    const nearest = candidates.find((path) => this.project.read(path));
    if (nearest !== undefined) this.readFile(nearest, certainty);
  }

  private readFile(path: string, certainty: Certainty): void {
    if (this.sources.has(path)) return;
    const file = this.sources.size < MAX_FILES ? this.project.read(path) : undefined;
    const elements = file && elementsOf(file);
    if (file) this.sources.set(path, file);
    if (elements) this.readElements(elements, path, certainty);
    if (elements?.[0]?.name !== 'Project') this.isComplete = false;
  }

  private readElements(elements: readonly XmlElement[], file: string, certainty: Certainty): void {
    if (++this.depth > MAX_DEPTH) this.isComplete = false;
    else for (const element of elements) this.readElement(element, file, certainty);
    this.depth--;
  }

  private readElement(element: XmlElement, file: string, outer: Certainty): void {
    this.enter(file);
    const { Condition: condition } = element.attributes;
    if (element.name === 'ItemGroup') {
      for (const item of childrenOf(element))
        this.pending.push({
          element: item,
          file,
          conditions: [condition, item.attributes.Condition],
          certainty: outer,
        });
      return;
    }

    const certainty = both(outer, this.properties.holds(condition));
    if (certainty === 'no') return;
    switch (element.name) {
      case 'PropertyGroup':
        for (const { name, text, attributes } of childrenOf(element))
          this.properties.assign(name, text.trim(), both(certainty, this.properties.holds(attributes.Condition)));
        break;
      case 'Import':
        this.readImport(element.attributes.Project ?? '', file, certainty);
        break;
      case 'Target':
        this.targets.push(element);
        break;
      case 'Choose':
        this.readElements(childrenOf(element), file, both(certainty, 'maybe'));
        break;
      default:
        this.readElements(childrenOf(element), file, certainty);
    }
  }

  private readImport(written: string, file: string, certainty: Certainty): void {
    if (/Microsoft\.CSharp\.targets/i.test(written)) this.isOldStyle = true;
    const above = FILE_ABOVE.exec(written)?.[1];
    if (above !== undefined) return this.readNearest(above, above === nameOf(file) ? parentOf(file) : file, certainty);

    const { text } = this.properties.expand(written);
    const { base, hasWildcard } = new Glob(parentOf(file), text);
    const path = isResolved(text) && !hasWildcard ? this.spellingOnDisk(base) : undefined;
    if (path !== undefined) this.readFile(path, certainty);
    else if (certainty === 'yes' && !STOCK_IMPORT.test(written)) this.isComplete = false;
  }

  private spellingOnDisk(path: string): string | undefined {
    return this.project.read(path) ? path : this.project.find(path);
  }

  private enter(file: string): void {
    this.properties.set('MSBuildThisFileDirectory', `${parentOf(file)}/`);
  }

  private evaluate({ element, file, conditions, certainty: outer }: PendingItem): Item | undefined {
    this.enter(file);
    const certainty = conditions.map((condition) => this.properties.holds(condition)).reduce(both, outer);
    if (certainty === 'no') return undefined;

    const metadata = metadataOf(element);
    for (const [name, written] of metadata) metadata.set(name, this.properties.expand(written).text);
    return {
      type: element.name.toLowerCase(),
      include: this.globsIn(metadata.get('include')),
      exclude: this.globsIn(metadata.get('exclude')),
      remove: this.globsIn(metadata.get('remove')),
      metadata,
      isCertain: certainty === 'yes',
      hasUnknownSource: !isResolved(metadata.get('include') ?? ''),
    };
  }

  /** Paths start from the project, even in an imported file. */
  globsIn(list: string | undefined): Glob[] {
    const patterns = (list ?? '').split(';').map((pattern) => pattern.trim());
    return patterns
      .filter((pattern) => pattern !== '' && isResolved(pattern))
      .map((pattern) => new Glob(this.folder, pattern));
  }
}

/** The projects among some files that lie in `folder` itself. */
export function buildsIn(folder: string, paths: readonly string[], project: ProjectFiles): Build[] {
  const projectFiles = paths.filter((path) => hasExtension(path, '.csproj') && parentOf(path) === folder);
  return projectFiles.map((path) => new Build(path, project));
}

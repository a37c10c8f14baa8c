// Inside Modlang a path is absolute, with forward slashes and a lower-case drive letter.

export function normalizePath(absolutePath: string): string {
  const isWindows = /^([a-z]:|\\\\)/i.test(absolutePath);
  const path = isWindows ? absolutePath.replaceAll('\\', '/') : absolutePath;
  const withLowerDrive = path.replace(/^[A-Z]:/, (drive) => drive.toLowerCase());
  // Trailing slashes go, except that of a root.
  return withLowerDrive.replace(/(?<=[^/:])\/+$/, '');
}

const withSlash = (folder: string): string => (folder.endsWith('/') ? folder : `${folder}/`);

export function joinPath(folder: string, ...names: string[]): string {
  const withoutSlash = folder.endsWith('/') ? folder.slice(0, -1) : folder;
  return [withoutSlash, ...names].join('/');
}

/** Follows a relative path, which may have `..` and backslashes. */
export function resolvePath(folder: string, relative: string): string {
  let path = folder;
  for (const name of relative.split(/[\\/]/)) {
    if (name === '..') path = parentOf(path);
    else if (name !== '' && name !== '.') path = joinPath(path, name);
  }
  return path;
}

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** The file name without its last extension. */
export const stemOf = (path: string): string => nameOf(path).replace(/\.[^.]*$/, '');

/**
 * Whether a path ends with `extension`, in any letter case. `extension` must be ASCII in lower case. This runs many
 * times for each file, so it makes no string.
 */
export function hasExtension(path: string, extension: string): boolean {
  const from = path.length - extension.length;
  for (let at = extension.length - 1; at >= 0; at--) {
    const code = path.charCodeAt(from + at);
    const lowerCode = code >= 65 && code <= 90 ? code + 32 : code;
    if (lowerCode !== extension.charCodeAt(at)) return false;
  }
  return true;
}

/** The containing folder. The root of a drive or network share is its own parent. */
export function parentOf(path: string): string {
  if (path.startsWith('//') && /^\/\/[^/]+\/[^/]+$/.test(path)) return path;
  const parent = path.slice(0, path.lastIndexOf('/'));
  const isRoot = parent === '' || parent.endsWith(':');
  if (isRoot) return `${parent}/`;
  return parent;
}

/** The folders above a path, nearest first. */
export function ancestorsOf(path: string): string[] {
  const parent = parentOf(path);
  if (parent === path) return [];
  return [parent, ...ancestorsOf(parent)];
}

/** Whether `path` is `folder` or lies below it. */
export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(withSlash(folder));

/** `path` as seen from a folder that contains it. */
export const pathFrom = (folder: string, path: string): string => path.slice(withSlash(folder).length);

// Inside Modlang a path is absolute, with forward slashes and a lower-case drive letter.

export function normalizePath(absolutePath: string): string {
  const isWindows = /^([a-z]:|\\\\)/i.test(absolutePath);
  const path = isWindows ? absolutePath.replaceAll('\\', '/') : absolutePath;
  return path.replace(/^[A-Z]:/, (drive) => drive.toLowerCase()).replace(/(?<=[^/:])\/+$/, '');
}

const withSlash = (folder: string): string => (folder.endsWith('/') ? folder : `${folder}/`);

export const joinPath = (folder: string, ...names: string[]): string =>
  [folder.endsWith('/') ? folder.slice(0, -1) : folder, ...names].join('/');

/** Follows a relative path, which may have `..` and backslashes. */
export const resolvePath = (folder: string, relative: string): string =>
  relative
    .split(/[\\/]/)
    .reduce(
      (path, name) => (name === '..' ? parentOf(path) : /^\.?$/.test(name) ? path : joinPath(path, name)),
      folder,
    );

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** The file name without its last extension. */
export const stemOf = (path: string): string => nameOf(path).replace(/\.[^.]*$/, '');

/** In any letter case. `extension` is ASCII in lower case. Each file is asked many times, so no string is made. */
export function hasExtension(path: string, extension: string): boolean {
  const from = path.length - extension.length;
  for (let at = extension.length - 1; at >= 0; at--) {
    const code = path.charCodeAt(from + at);
    if ((code >= 65 && code <= 90 ? code + 32 : code) !== extension.charCodeAt(at)) return false;
  }
  return true;
}

/** The containing folder. The root of a drive or network share is its own parent. */
export function parentOf(path: string): string {
  if (path.startsWith('//') && /^\/\/[^/]+\/[^/]+$/.test(path)) return path;
  const parent = path.slice(0, path.lastIndexOf('/'));
  return parent === '' || parent.endsWith(':') ? `${parent}/` : parent;
}

/** The folders above a path, nearest first. */
export function ancestorsOf(path: string): string[] {
  const parent = parentOf(path);
  return parent === path ? [] : [parent, ...ancestorsOf(parent)];
}

/** Whether `path` is `folder` or lies below it. */
export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(withSlash(folder));

/** `path` as seen from a folder that contains it. */
export const pathFrom = (folder: string, path: string): string => path.slice(withSlash(folder).length);

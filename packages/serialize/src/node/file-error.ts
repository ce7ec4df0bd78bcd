import { getSystemErrorMap } from 'node:util';

const NOT_WRITABLE = 'this process may not write in its folder, or may not replace it';

/** What an error code means when saving. Other codes use the system's description. */
const WHEN_SAVING: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist',
  EACCES: NOT_WRITABLE,
  EPERM: NOT_WRITABLE,
  EROFS: 'its folder is on a read-only file system',
  EISDIR: 'it is a folder',
  EBUSY:
    'another process has locked it, or it is a mount point, in which case mount its folder instead',
  ERR_ACCESS_DENIED: "Node's permission model must allow reading and writing in its folder",
};

const WHEN_LOADING: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EACCES: 'this process may not read it',
  EISDIR: 'it is a folder',
  ERR_ACCESS_DENIED: "Node's permission model must allow reading it",
};

/**
 * Rewrites the message of a file system error to name the path that the user passed, instead of a
 * temporary file or a parent folder. Returns the same error object, with the same code.
 */
export function withUserPath(thrown: unknown, path: string, action: 'save' | 'load'): unknown {
  const [verb, causes] = action === 'save' ? ['save to', WHEN_SAVING] : ['load', WHEN_LOADING];
  const error = thrown as NodeJS.ErrnoException;
  const { code = '', errno, message, stack } = error ?? {};
  const cause = causes[code] ?? (errno && getSystemErrorMap().get(errno)?.[1]);
  if (!cause || typeof message !== 'string') return thrown;
  const explained = `Cannot ${verb} ${JSON.stringify(path)}: ${cause} (${code}).`;
  // Reflect does not throw for a property that is locked, as `dest` is on Bun.
  Reflect.set(error, 'message', explained);
  Reflect.set(
    error,
    'stack',
    stack?.replace(message, () => explained),
  );
  Reflect.set(error, 'path', path);
  Reflect.deleteProperty(error, 'dest');
  return error;
}
